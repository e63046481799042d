import { each, type Probe, type Probes } from '../probe.js';

const REAL = 'ANY(0.0, -0.0, 0.5, -0.5, 1.0, 2.5, -2.5, 27.0, 1000.0, 1e30, 1.0 / 0, 0.0 / 0)';
const MODERATE = 'ANY(0.0, 0.5, -0.5, 1.5, 2.5, -2.5, 1000.75)';
const BITS = 'ANY(1, 2, 0x80, 0x12345678, 0x80000000, -1, 0x8000000000000001)';

/** The last digits of most functions are the library's choice, and a coarser unit hides them. */
const ROUGHLY = (call: string) => `SURE(DIGITS(${call} / 7.3));`;

function mathematics(suffix: string): Probe {
  const all = (names: string, step: (name: string) => string) => each(names, (name) => step(name + suffix));
  const type = { f: 'float', l: 'long double' }[suffix] ?? 'double';
  return {
    steps: `${all('fabs sqrt floor ceil round trunc rint nearbyint logb', (name) => `SURE(DIGITS(${name}(${REAL})));`)}
      ${all('cbrt exp exp2 expm1 log log2 log10 log1p sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh erf erfc tgamma lgamma', (name) => ROUGHLY(`${name}(${MODERATE})`))}
      ${all('fmod fmin fmax copysign fdim remainder', (name) => `SURE(DIGITS(${name}(${REAL}, ${MODERATE})));`)}
      ${all('pow atan2 hypot nextafter', (name) => ROUGHLY(`${name}(${REAL}, ${REAL})`))}
      ${all('ldexp scalbn __builtin_powi', (name) => `SURE(DIGITS(${name}(${MODERATE}, ANY(0, 2, 1))));`)}
      ${all('lround lrint llround llrint ilogb', (name) => `SURE(${name}(${MODERATE}));`)}
      SURE(DIGITS(fma${suffix}(${REAL}, 2, ${MODERATE}))); SURE(DIGITS(nan${suffix}("")));
      static int exponent = -5; SURE(DIGITS(frexp${suffix}(${MODERATE}, &exponent))); SURE(exponent);
      static ${type} whole = 7; SURE(DIGITS(modf${suffix}(${REAL}, &whole))); SURE(DIGITS(whole));
      errno = 0; log${suffix}(ANY(-1, 0, 1)); SURE(errno);`,
  };
}

export const NUMBERS: Probes = {
  'mathematics on double': mathematics(''),
  'mathematics on float': mathematics('f'),
  'mathematics on long double': mathematics('l'),
  integers: {
    steps: `SURE((isnan)(${REAL}) != 0); SURE((isinf)(${REAL}) != 0);
      ${each('abs labs llabs imaxabs', (name) => `SURE(${name}(ANY(0, -1, 5, -INT_MAX)));`)}
      ${each('htonl htons ntohl ntohs __builtin_bswap16 __builtin_bswap32 __builtin_bswap64', (name) => `SURE((${name})(${BITS}));`.replace(/\((__\w+)\)/, '$1'))}
      ${each('ffs popcount parity clrsb', (name) => each('- l ll', (size) => `SURE(__builtin_${name}${size.replace('-', '')}(${BITS})); SURE(__builtin_${name}${size.replace('-', '')}(0));`))}
      ${each('clz ctz clzl ctzl clzll ctzll', (name) => `SURE(__builtin_${name}(${BITS}));`)}`,
  },
  'random numbers': {
    steps: `int first = rand(); srand(1); SURE(rand() == first);
      ${each('srand:rand srandom:random srand48:lrand48 srand48:mrand48', (pair) => {
        const [seed, next] = pair.split(':');
        return `unsigned seed = ANY(0, 1, 42, -1); ${seed}(seed); long first = ${next}(); SEE(first); ${seed}(seed); SURE(${next}() == first);`;
      })}
      srand48(ANY(0, 7)); SURE(lrand48()); SURE(DIGITS(drand48()));
      static unsigned a = 5, b = 5; int first = rand_r(&a); SEE(first); SEE(a); SURE(rand_r(&b) == first); SURE(a == b);`,
  },
};
