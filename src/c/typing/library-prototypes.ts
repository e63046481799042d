import type { Context } from './context.js';
import { type CType, type FunctionType, VOID } from './types.js';

/**
 * The functions that compilers know without a declaration. A signature is the result, then the parameters: `v`oid,
 * `i`nt, `u`nsigned, `l`ong, `L`ong long, `z` for size_t, `p`ointer, `s`tring, `f`loat, `d`ouble, `D` for long double,
 * `h`, `m` and `M` for the unsigned short, long and long long. `.` allows more arguments and `!` never returns.
 */
const SIGNATURES: Readonly<Record<string, string>> = {
  'v!': 'abort trap',
  'vi!': 'exit _exit _Exit',
  'vpi!': 'longjmp',
  vp: 'free',
  vpz: 'bzero',
  vppz: 'bcopy',
  'vp.': 'prefetch',
  pz: 'malloc alloca',
  pzz: 'calloc aligned_alloc',
  ppz: 'realloc',
  pppz: 'memcpy memmove mempcpy',
  ppiz: 'memset memchr',
  pu: 'return_address frame_address',
  pp: 'extract_return_addr',
  ip: 'setjmp',
  ippz: 'memcmp bcmp',
  ss: 'strdup',
  ssz: 'strndup',
  sss: 'strcpy stpcpy strcat strstr strpbrk',
  sssz: 'strncpy stpncpy strncat',
  ssi: 'strchr strrchr index rindex',
  zs: 'strlen',
  zsz: 'strnlen',
  zss: 'strspn strcspn',
  is: 'puts cpu_supports cpu_is',
  iss: 'strcmp strcasecmp',
  issz: 'strncmp strncasecmp',
  'is.': 'printf scanf',
  'ips.': 'fprintf fscanf sprintf sscanf',
  'iszs.': 'snprintf',
  zpzzp: 'fwrite',
  ii: 'abs ffs clrsb putchar toupper tolower',
  il: 'ffsl clrsbl',
  iL: 'ffsll clrsbll',
  iu: 'clz ctz popcount parity',
  im: 'clzl ctzl popcountl parityl',
  iM: 'clzll ctzll popcountll parityll',
  ll: 'labs',
  LL: 'llabs',
  hh: 'bswap16',
  uu: 'bswap32',
  MM: 'bswap64',
  s: 'FILE FUNCTION',
};

/** For `double`. Each also exists with the suffix f for `float` and l for `long double`. */
const MATHEMATICS: Readonly<Record<string, string>> = {
  dd: `fabs sqrt cbrt floor ceil round trunc rint nearbyint exp exp2 expm1 log log2 log10 log1p logb sin cos tan asin acos
    atan sinh cosh tanh asinh acosh atanh erf erfc lgamma tgamma`,
  ddd: 'pow fmod fmin fmax fdim atan2 hypot copysign remainder nextafter',
  dddd: 'fma',
  ddi: 'ldexp scalbn powi',
  ddp: 'frexp modf',
  id: 'ilogb',
  ld: 'lround lrint',
  Ld: 'llround llrint',
};

function byName(table: Readonly<Record<string, string>>, suffix = '', real = 'd'): (readonly [string, string])[] {
  return Object.entries(table).flatMap(([signature, names]) =>
    names.split(/\s+/).map((name) => [name + suffix, signature.replaceAll('d', real)] as const),
  );
}

const BY_NAME: ReadonlyMap<string, string> = new Map([
  ...byName(SIGNATURES),
  ...byName(MATHEMATICS),
  ...byName(MATHEMATICS, 'f', 'f'),
  ...byName(MATHEMATICS, 'l', 'D'),
]);

export function libraryPrototype({ types }: Context, name: string): FunctionType | undefined {
  const signature = BY_NAME.get(name);
  if (signature === undefined) return undefined;
  const letters: Readonly<Record<string, CType>> = {
    v: VOID,
    i: types.int,
    u: types.integer('int', false),
    l: types.integer('long', true),
    L: types.integer('long long', true),
    h: types.integer('short', false),
    m: types.integer('long', false),
    M: types.integer('long long', false),
    z: types.size,
    p: types.voidPointer,
    s: types.pointerTo(types.char),
    f: types.real('float'),
    d: types.double,
    D: types.real('long double'),
  };
  const [result, ...parameters] = [...signature].flatMap((letter) => letters[letter] ?? []);
  return { kind: 'function', result, parameters, variadic: signature.includes('.'), noReturn: signature.includes('!') };
}
