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
  d: 'inf huge_val',
  f: 'inff huge_valf',
  D: 'infl huge_vall',
  ds: 'nan nans',
  fs: 'nanf nansf',
  Ds: 'nanl nansl',
  dd: 'fabs sqrt cbrt floor ceil round trunc rint exp exp2 log log2 log10 sin cos tan asin acos atan sinh cosh tanh',
  ddd: 'pow fmod fmin fmax atan2 hypot copysign',
  ff: 'fabsf sqrtf floorf ceilf roundf truncf expf logf sinf cosf',
  fff: 'powf fmodf fminf fmaxf copysignf',
  DD: 'fabsl sqrtl floorl ceill',
  ld: 'lround lrint',
};

const BY_NAME: ReadonlyMap<string, string> = new Map(
  Object.entries(SIGNATURES).flatMap(([signature, names]) =>
    names.split(' ').map((name) => [name, signature] as const),
  ),
);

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
