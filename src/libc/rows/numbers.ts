import type { LibraryFunction, Range } from '../row.js';
import { allWith, INT_MAX, pointees, type Rows, strings } from './notation.js';

const RANDOM: Range = [0n, INT_MAX];

/** `rows` are for `double`. Each also exists with the suffix f for `float` and l for `long double`. */
function inEachPrecision(rows: Rows): Rows {
  const variant = (names: string, row: LibraryFunction, suffix: string, real: string): [string, LibraryFunction] => [
    names.replace(/\w+/g, `$&${suffix}`),
    { ...row, signature: row.signature?.replaceAll('d', real) },
  ];
  return Object.fromEntries(
    Object.entries(rows).flatMap(([names, row]) => [
      variant(names, row, '', 'd'),
      variant(names, row, 'f', 'f'),
      variant(names, row, 'l', 'D'),
    ]),
  );
}

/** Mathematics, random numbers, bits, and the compilers' other built-in functions. */
export const NUMBERS: Rows = allWith(
  { isInfallible: true },
  {
    ...inEachPrecision({
      'fabs sqrt cbrt floor ceil round trunc rint exp exp2 expm1 log log2 log10 log1p': { signature: 'dd' },
      'sin cos tan asin acos atan sinh cosh tanh': { signature: 'dd' },
      'pow fmod fmin fmax atan2 hypot copysign': { signature: 'ddd' },
      ldexp: { signature: 'ddi' },
      'lround lrint': { signature: 'ld' },
      llround: { signature: 'Ld' },
      nan: { reads: strings(0) },
      'nearbyint logb asinh acosh atanh erf erfc tgamma': { signature: 'dd' },
      lgamma: { isThreadUnsafe: true, signature: 'dd' },
      'fdim remainder nextafter': { signature: 'ddd' },
      fma: { signature: 'dddd' },
      'scalbn powi': { signature: 'ddi' },
      'frexp modf': { writes: pointees(1), signature: 'ddp' },
      ilogb: { signature: 'id' },
      llrint: { signature: 'Ld' },
    }),
    'isnan isinf': {},
    abs: { returns: 'magnitude', isWellKnown: true, signature: 'ii' },
    imaxabs: { returns: 'magnitude' },
    labs: { returns: 'magnitude', signature: 'll' },
    llabs: { returns: 'magnitude', signature: 'LL' },

    // glibc locks the state behind `rand` and `random`.
    rand: { returns: RANDOM, isWellKnown: true },
    srand: { isWellKnown: true },
    random: { returns: RANDOM },
    srandom: {},
    rand_r: { reads: pointees(0), writes: pointees(0), returns: RANDOM },
    lrand48: { returns: RANDOM, isThreadUnsafe: true },
    'srand48 drand48 mrand48': { isThreadUnsafe: true },
    'initstate setstate': { opaque: 'lends' },

    'htonl htons ntohl ntohs': { isPure: true },
    bswap16: { isPure: true, signature: 'hh' },
    bswap32: { isPure: true, signature: 'uu' },
    bswap64: { isPure: true, signature: 'MM' },
    ffs: { returns: [0n, 32n], isPure: true, signature: 'ii' },
    ffsl: { returns: [0n, 64n], isPure: true, signature: 'il' },
    ffsll: { returns: [0n, 64n], isPure: true, signature: 'iL' },
    popcount: { returns: [0n, 32n], isPure: true, signature: 'iu' },
    parity: { returns: [0n, 64n], isPure: true, signature: 'iu' },
    popcountl: { returns: [0n, 64n], isPure: true, signature: 'im' },
    popcountll: { returns: [0n, 64n], isPure: true, signature: 'iM' },
    parityl: { signature: 'im' },
    parityll: { signature: 'iM' },
    'clz ctz': { returns: [0n, 64n], signature: 'iu' },
    'clzl ctzl': { returns: [0n, 64n], signature: 'im' },
    'clzll ctzll': { returns: [0n, 64n], signature: 'iM' },
    clrsb: { signature: 'ii' },
    clrsbl: { signature: 'il' },
    clrsbll: { signature: 'iL' },

    'return_address frame_address': { opaque: 'returns', signature: 'pu' },
    extract_return_addr: { opaque: 'returns', signature: 'pp' },
    'cpu_supports cpu_is': { opaque: 'returns', signature: 'is' },
    'FILE FUNCTION': { opaque: 'returns', signature: 's' },
  },
);
