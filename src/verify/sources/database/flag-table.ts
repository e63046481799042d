/** What a build's flag means here. One that no row knows is left out, with a notice. */
export type Treatment =
  /** It changes what C means, and cannot make the compiler run, load or write anything. */
  | 'honoured'
  /** It changes how the program is translated, linked or diagnosed, and not what it may do. */
  | 'harmless'
  /** It changes the program in a way that is not modelled. */
  | 'refused';

const oneOf = (prefix: string, names: string): RegExp =>
  new RegExp(`^${prefix}(?:${names.trim().split(/\s+/).join('|')})$`);
const switches = (names: string): RegExp => oneOf('-f(?:no-)?', names);

const HONOURED = [
  /^-[DU][\p{ID_Start}_$]/u,
  /^-A-?\w+[=(]/,
  /^-(?:I|isystem|idirafter)(?:=|\$SYSROOT)/,
  oneOf('-', String.raw`std=[\w:]+ ansi pthread trigraphs nostdinc undef O[0-9sgz]? Ofast -target=[\w.-]+`),
  switches(String.raw`
    wrapv strict-overflow (un)?signed-(char|bitfields) short-enums short-wchar pack-struct(=\d+)? common gnu89-inline
    ms-extensions plan9-extensions asm freestanding hosted openmp dollars-in-identifiers trigraphs exceptions
    pic PIC pie PIE fast-math finite-math-only stack-protector(-strong|-all)? sanitize=(address|thread|memory)`),
  oneOf(
    '-m(?:no-)?',
    String.raw`
    16 32 64 x32 (arch|cpu|fpu|float-abi|abi|mcu)=[\w.+-]+ thumb arm (big|little)-endian (soft|hard)-float
    ms-bitfields align-double long-double-\d+ mmx s?sse[\d.]*a? avx[\w.-]* amx-\w+ aes vaes sha v?pclmul(qdq)? popcnt
    lzcnt bmi2? fma4? f16c crc32 cx16 rdrnd rdseed rtm adx movbe xop gfni prfchw xsave\w* altivec vsx`,
  ),
];

const HARMLESS = [
  /^-(?:W|g|l(?!oad$)|L|o|M|R|pedantic|print-|save-temps|static|shared|dump|Q|stdlib=|rtlib=|Xlinker|Xassembler|-param)/,
  oneOf(
    '-',
    String.raw`
    [cSEPCHvwsrp] CC pg pipe pie no-pie rdynamic nostdlib nostartfiles nodefaultlibs nostdinc\+\+ -?coverage d[DIMNU]
    [Tuze].* x(c|cpp-output|none) (no-)?canonical-prefixes (no-)?integrated-as
    framework.* mllvm.* emit-(llvm|pch)
    -serialize-diagnostics.* -verbose -pedantic.* -all-warnings -debug -compile -pipe`,
  ),
  // Diagnostics, debugging and instrumentation.
  switches(`
    diagnostics-.* color-diagnostics ansi-escape-codes message-length=.* max-errors=.* error-limit=.* show-.*
    caret-diagnostics syntax-only permissive analyzer.* dump-.* opt-info.* time-(report|trace).* stack-usage
    callgraph-info.* (debug|file|macro|coverage)-prefix-map=.* debug-.* var-tracking.* (limit|standalone)-debug.*
    eliminate-unused-debug-.* dwarf2-cfi-asm record-(gcc-switches|command-line) verbose-asm ident random-seed=.*
    profile.* test-coverage coverage-mapping instrument-functions.* sanitize.* cf-protection.*
    stack-(clash-protection|check.*) trivial-auto-var-init=.* zero-call-used-regs=.* strict-flex-arrays.* trapv
    pch-.* module(s-ts|-mapper=.*) deps-.*`),
  // Optimisation and code generation.
  switches(`
    strict-aliasing delete-null-pointer-checks builtin.* inline.* keep-.* omit-frame-pointer optimize-sibling-calls
    (un)?roll-.* peel-loops tree-.* ipa-.* (slp-)?vectorize vect-.* loop-.* graphite.* align-.* schedule-insns2? gcse.*
    reorder-.* toplevel-reorder split-.* jump-tables strength-reduce expensive-optimizations tracer web defer-pop
    aggressive-loop-optimizations merge-(all-)?constants lto.* fat-lto-objects whole-program use-l.* openmp-simd
    (function|data)-sections visibility.* semantic-interposition plt tls-model=.* zero-initialized-in-bss addrsig
    (asynchronous-)?unwind-tables rtti threadsafe-statics blocks lax-vector-conversions.*
    math-errno (trapping|rounding|associative|reciprocal)-math signed-zeros signaling-nans unsafe-math-optimizations
    fp-contract=.* float-store excess-precision=.* (input|exec)-charset=(UTF|utf)-?8 extended-identifiers`),
  oneOf(
    '-m(?:no-)?',
    `
    tune=.* fpmath=.* cmodel=.* red-zone omit-leaf-frame-pointer stackrealign preferred-.* prefer-vector-width=.*
    branch-protection=.* indirect-branch.* function-return=.* retpoline outline-atomics tls-dialect=.* fentry relax.*
    thumb-interwork long-?calls (strict-align|unaligned-access) shstk vzeroupper (macosx?|ios)-version-min=.*`,
  ),
];

const REFUSED = [
  oneOf('-', 'x.+ I- traditional(-cpp)? ObjC.* imultilib.* include-pch.* ivfsoverlay.* remap'),
  oneOf(
    '-f',
    `
    openacc cilkplus gnu-tm (input|exec|wide-exec)-charset=.* single-precision-constant short-double sso-struct=.*
    preprocessed directives-only allow-store-data-races max-type-align=.* ms-compatibility`,
  ),
];

export function treatmentOf(flag: string): Treatment | undefined {
  const isIn = (patterns: readonly RegExp[]): boolean => patterns.some((pattern) => pattern.test(flag));
  if (isIn(HONOURED)) return 'honoured';
  if (isIn(HARMLESS)) return 'harmless';
  return isIn(REFUSED) ? 'refused' : undefined;
}
