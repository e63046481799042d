import { undefinedBehaviour } from '../../stop.js';
import { ERRORS } from '../abi.js';
import type { Model, Models, SystemCall } from '../call.js';

type RealFunction = (...operands: number[]) => number;

const awayFromZero = (x: number): number => Math.sign(x) * Math.round(Math.abs(x));
const toEven = (x: number): number => (Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x));

/** IEEE 754 leaves these one result. */
const EXACT: Readonly<Record<string, RealFunction>> = {
  sqrt: Math.sqrt,
  fabs: Math.abs,
  floor: Math.floor,
  ceil: Math.ceil,
  trunc: Math.trunc,
  round: awayFromZero,
  rint: toEven,
  nearbyint: toEven,
  fmod: (x, y) => x % y,
  fmin: (x, y) => (Number.isNaN(x) || y < x ? y : x),
  fmax: (x, y) => (Number.isNaN(x) || y > x ? y : x),
  copysign: (x, y) => (y < 0 || Object.is(y, -0) ? -Math.abs(x) : Math.abs(x)),
};

/** Libraries differ in the last digit of these. */
const APPROXIMATE: Readonly<Record<string, RealFunction>> = {
  ...Object.fromEntries(
    'sin cos tan asin acos atan atan2 sinh cosh tanh exp expm1 log log2 log10 log1p pow cbrt hypot'
      .split(' ')
      .map((name) => [name, Math[name as 'pow']]),
  ),
  exp2: (x) => 2 ** x,
};

function onReals(compute: RealFunction, bits: number, isExact: boolean): Model {
  return (call) => {
    const operands = Array.from({ length: compute.length }, (_, index) => call.real(index, bits));
    const result = compute(...operands);
    if (!isExact)
      call.process.doubt ??= { kind: 'unmodelled', subject: `the last digits of what ${call.name}() gives` };
    if (!Number.isFinite(result) && operands.every(Number.isFinite))
      call.fail(Number.isNaN(result) ? ERRORS.EDOM : ERRORS.ERANGE);
    return result;
  };
}

/** Each function for `double`, and with an `f` for `float`. */
function realModels(functions: Readonly<Record<string, RealFunction>>, isExact: boolean): Models {
  return Object.fromEntries(
    Object.entries(functions).flatMap(([name, compute]) => [
      [name, onReals(compute, 64, isExact)],
      [`${name}f`, onReals(compute, 32, isExact)],
    ]),
  );
}

function rounded(round: RealFunction): Model {
  return (call) => {
    const result = round(call.real(0));
    return Math.abs(result) < 2 ** (call.memory.word === 8 ? 53 : 31)
      ? result
      : call.unsupported('on so large a number');
  };
}

function digitsOf(call: SystemCall, bits: number): string {
  return call.bits(0, { kind: 'integer', bits, signed: false }).toString(2).padStart(bits, '0');
}

/** `name` and its `l` and `ll` forms, whose models get the width of the argument. */
function inWidths(
  name: string,
  model: (call: SystemCall, bits: number) => number | bigint,
  place = `${name}%`,
): Models {
  return {
    [name]: (call) => model(call, 32),
    [place.replace('%', 'l')]: (call) => model(call, 8 * call.memory.word),
    [place.replace('%', 'll')]: (call) => model(call, 64),
  };
}

/** A function of the argument's binary digits, which has no result where `count` is negative. */
function ofDigits(name: string, count: (digits: string) => number): Models {
  return inWidths(name, (call, bits) => {
    const result = count(digitsOf(call, bits));
    return result >= 0 ? result : undefinedBehaviour(`${call.name}() is given 0`);
  });
}

function swapped(bits: number): Model {
  return (call) => BigInt(`0b${(digitsOf(call, bits).match(/.{8}/g) as string[]).reverse().join('')}`);
}

const trailingZeros = (digits: string): number => [...digits].reverse().indexOf('1');
const ones = (digits: string): number => digits.replaceAll('0', '').length;

export const MATHEMATICS_MODELS: Models = {
  ...realModels(EXACT, true),
  ...realModels(APPROXIMATE, false),
  lround: rounded(awayFromZero),
  llround: rounded(awayFromZero),
  lrint: rounded(toEven),
  ...inWidths(
    'abs',
    (call, bits) => {
      const value = call.bits(0, { kind: 'integer', bits, signed: true });
      if (value === -(2n ** BigInt(bits - 1))) undefinedBehaviour('a signed integer overflows');
      return value < 0n ? -value : value;
    },
    '%abs',
  ),
  ...ofDigits('popcount', ones),
  ...ofDigits('parity', (digits) => ones(digits) % 2),
  ...ofDigits('clz', (digits) => digits.indexOf('1')),
  ...ofDigits('ctz', trailingZeros),
  ...ofDigits('ffs', (digits) => trailingZeros(digits) + 1),
  ...Object.fromEntries(
    Object.entries({ bswap16: 16, htons: 16, ntohs: 16, bswap32: 32, htonl: 32, ntohl: 32, bswap64: 64 }).map(
      ([name, bits]) => [name, swapped(bits)],
    ),
  ),
};
