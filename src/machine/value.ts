import type { ScalarType } from '../ir/scalar.js';
import type { Unknown } from './stop.js';

/**
 * Up to 64 bits, as two signed words. A value with `poison` is one that the machine may not invent: it can be copied
 * and computed with, but can decide nothing. `poison` is then an index into `UNKNOWNS`, and otherwise 0.
 */
export interface ConcreteValue {
  readonly low: number;
  readonly high: number;
  readonly poison: number;
}

export const POISON = {
  uninitialised: 1,
  external: 2,
  caller: 3,
  unmodelled: 4,
  real: 5,
  library: 6,
  oversized: 7,
} as const;

export const UNKNOWNS: Readonly<Record<number, Unknown>> = {
  [POISON.uninitialised]: { kind: 'undefined-behaviour', subject: 'an uninitialised value' },
  [POISON.external]: { kind: 'external-memory', subject: 'an object that no analysed file defines' },
  [POISON.caller]: { kind: 'caller', subject: 'what the caller passes, or has called before' },
  [POISON.unmodelled]: { kind: 'unmodelled', subject: 'a construct that is not modelled' },
  [POISON.real]: { kind: 'unmodelled', subject: 'a floating-point type other than float and double' },
  [POISON.library]: { kind: 'unknown-function', subject: "the C library's own data" },
  [POISON.oversized]: { kind: 'budget', subject: 'an object that is too large for the memory of the search' },
};

const WORD = 2 ** 32;

export const ZERO: ConcreteValue = { low: 0, high: 0, poison: 0 };

export function poisoned(poison: number): ConcreteValue {
  return { low: 0, high: 0, poison };
}

/** A pointer, like any number up to 2^53, is exact. */
export function numberOf(low: number, high: number): number {
  return high * WORD + (low >>> 0);
}

export function highOf(number: number): number {
  return Math.floor(number / WORD) | 0;
}

export function fromNumber(number: number | bigint): ConcreteValue {
  if (typeof number === 'number') return { low: number | 0, high: highOf(number), poison: 0 };
  return { low: Number(BigInt.asIntN(32, number)), high: Number(BigInt.asIntN(32, number >> 32n)), poison: 0 };
}

/** The words that hold a value of `type`. The bits above its width repeat its sign, or are zero if it has none. */
export function wordCount({ bits }: ScalarType): number {
  return (bits + 31) >> 5;
}

export function toWords(value: bigint, count: number): number[] {
  return Array.from({ length: count }, (_, index) => Number(BigInt.asIntN(32, value >> BigInt(32 * index))));
}

export function fromWords(words: ArrayLike<number>, type: ScalarType): bigint {
  let value = 0n;
  for (let index = wordCount(type) - 1; index >= 0; index--) value = (value << 32n) | BigInt(words[index] >>> 0);
  return type.signed ? BigInt.asIntN(type.bits, value) : BigInt.asUintN(type.bits, value);
}

const double = new Float64Array(1);
const single = new Float32Array(double.buffer);
const halves = new Int32Array(double.buffer);

export function realOf(low: number, high: number, bits: number): number {
  halves[0] = low;
  halves[1] = high;
  return bits === 32 ? single[0] : double[0];
}

export function fromReal(real: number, bits: number): ConcreteValue {
  if (bits === 32) single[0] = real;
  else double[0] = real;
  return { low: halves[0], high: bits === 32 ? 0 : halves[1], poison: 0 };
}

export function mix(hash: number, next: number): number {
  const product = Math.imul(hash ^ next, 0x9e3779b1) + 0x7f4a7c15;
  const scrambled = Math.imul(product ^ (product >>> 15), 0x85ebca6b);
  return scrambled ^ (scrambled >>> 13);
}
