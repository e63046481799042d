/** What the compiler and its flags decide about the meaning of C. Sizes are in bytes. */
export interface CompilerTarget {
  readonly clang: boolean;
  readonly littleEndian: boolean;
  /** The year and month of the standard, as in `__STDC_VERSION__`. */
  readonly standard: number;
  readonly gnuKeywords: boolean;
  readonly c23Keywords: boolean;
  readonly gnuInline: boolean;
  readonly openMp: boolean;
  readonly intBytes: number;
  readonly longBytes: number;
  readonly pointerBytes: number;
  readonly longDoubleBytes: number;
  /** Spelled as in C, such as `long unsigned int`. */
  readonly sizeType: string;
  readonly differenceType: string;
  readonly wideCharacterType: string;
  /** The most that `long long`, `double` and `long double` are aligned to inside a struct. */
  readonly scalarAlignment: number;
  readonly biggestAlignment: number;
  readonly vaList: { readonly shape: 'array' | 'struct' | 'pointer'; readonly bytes: number };
  readonly signedChar: boolean;
  readonly signedBitFields: boolean;
  readonly microsoftBitFields: boolean;
  /** Whether `struct tag;` inside a struct is an anonymous member. */
  readonly microsoftMembers: boolean;
  readonly unnamedBitFieldsAlign: boolean;
  readonly shortEnums: boolean;
  readonly signedOverflowWraps: boolean;
  /** The initial value of `#pragma pack`. */
  readonly pack: number | undefined;
}

type Macros = ReadonlyMap<string, string>;

/** Whether the last of the flags in `on` and `off` is one of `on`. */
function switched(flags: readonly string[], on: readonly string[], off: readonly string[], initially = false): boolean {
  const last = flags.findLast((flag) => on.includes(flag) || off.includes(flag));
  return last === undefined ? initially : on.includes(last);
}

function vaListOf(macros: Macros, pointerBytes: number): CompilerTarget['vaList'] {
  if (macros.has('__x86_64__') && !macros.has('_WIN32')) return { shape: 'array', bytes: 8 + 2 * pointerBytes };
  const ownConvention = macros.has('__APPLE__') || macros.has('_WIN32');
  if (macros.has('__aarch64__') && !ownConvention) return { shape: 'struct', bytes: 32 };
  return { shape: 'pointer', bytes: pointerBytes };
}

function packOf(flags: readonly string[]): number | undefined {
  const flag = flags.findLast((candidate) => /^-f(no-)?pack-struct/.test(candidate));
  return flag?.startsWith('-fpack') ? Number(flag.split('=')[1] ?? 1) : undefined;
}

export function targetOf(macros: Macros, flags: readonly string[]): CompilerTarget {
  const number = (name: string, otherwise: number): number => Number.parseInt(macros.get(name) ?? '', 10) || otherwise;
  const clang = macros.has('__clang__');
  const windows = macros.has('_WIN32');
  const standard = number('__STDC_VERSION__', 198900);
  const pointerBytes = number('__SIZEOF_POINTER__', 8);
  const knowsC23 = clang ? number('__clang_major__', 0) >= 15 : number('__GNUC__', 0) >= 13;
  const alignsTo4 = macros.has('__i386__') && !windows && !flags.includes('-malign-double');
  return {
    clang,
    littleEndian: (macros.get('__BYTE_ORDER__') ?? 'LITTLE').includes('LITTLE'),
    standard,
    gnuKeywords: switched(flags, ['-fasm'], ['-fno-asm'], !macros.has('__STRICT_ANSI__')),
    c23Keywords: standard > 201710 && knowsC23,
    gnuInline: macros.has('__GNUC_GNU_INLINE__'),
    openMp: macros.has('_OPENMP'),
    intBytes: number('__SIZEOF_INT__', 4),
    longBytes: number('__SIZEOF_LONG__', pointerBytes),
    pointerBytes,
    longDoubleBytes: number('__SIZEOF_LONG_DOUBLE__', 16),
    sizeType: macros.get('__SIZE_TYPE__') ?? 'long unsigned int',
    differenceType: macros.get('__PTRDIFF_TYPE__') ?? 'long int',
    wideCharacterType: macros.get('__WCHAR_TYPE__') ?? 'int',
    scalarAlignment: alignsTo4 ? 4 : 16,
    biggestAlignment: Math.min(number('__BIGGEST_ALIGNMENT__', 16), 16),
    vaList: vaListOf(macros, pointerBytes),
    signedChar: !macros.has('__CHAR_UNSIGNED__'),
    signedBitFields:
      clang ||
      switched(
        flags,
        ['-fsigned-bitfields', '-fno-unsigned-bitfields'],
        ['-funsigned-bitfields', '-fno-signed-bitfields'],
        true,
      ),
    microsoftBitFields: switched(flags, ['-mms-bitfields'], ['-mno-ms-bitfields'], windows),
    microsoftMembers: switched(flags, ['-fms-extensions', '-fplan9-extensions'], ['-fno-ms-extensions'], windows),
    unnamedBitFieldsAlign: (macros.has('__aarch64__') || macros.has('__arm__')) && !macros.has('__APPLE__'),
    shortEnums: switched(
      flags,
      ['-fshort-enums'],
      ['-fno-short-enums'],
      macros.get('__ARM_SIZEOF_MINIMAL_ENUM') === '1',
    ),
    signedOverflowWraps:
      switched(flags, ['-fwrapv'], ['-fno-wrapv']) || switched(flags, ['-fno-strict-overflow'], ['-fstrict-overflow']),
    pack: packOf(flags),
  };
}
