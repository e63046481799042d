import type { ArithmeticOperator } from '../ir/expression.js';
import { FEW_NUMBERS } from './limits.js';
import { between, EMPTY, exactly, highest, join, lowest, meet, type Ranges, sizeOf, without } from './ranges.js';

/**
 * The integers whose two's complement has `ones` at the positions in `known`. It holds flags, and remainders modulo
 * a power of two. A negative mask goes on to the left without end.
 */
export interface Bits {
  readonly known: bigint;
  readonly ones: bigint;
}

export const ANY_BITS: Bits = { known: 0n, ones: 0n };

const lowestBit = (value: bigint): bigint => value & -value;

export function masked({ known, ones }: Bits, mask: bigint): Bits {
  return { known: known & mask, ones: ones & known & mask };
}

export function lowBits(count: number): bigint {
  return (1n << BigInt(count)) - 1n;
}

/** The bits below the lowest one of `divisor`, which a remainder shares with its dividend. */
export function bitsKeptByRemainder(divisor: bigint): bigint {
  return divisor === 0n ? 0n : lowestBit(divisor) - 1n;
}

/** Every bit up to the highest one of `value`, which is not negative. */
export function maskOf(value: bigint): bigint {
  return (value & (value + 1n)) === 0n ? value : lowBits(value.toString(2).length);
}

export function bitsOfRanges(ranges: Ranges): Bits {
  const [first = 0n] = ranges;
  let varying = 0n;
  for (let index = 0; index < ranges.length; index += 2) {
    const spread = ranges[index] ^ ranges[index + 1];
    if (spread < 0n) return ANY_BITS;
    varying |= (ranges[index] ^ first) | maskOf(spread);
  }
  return { known: ~varying, ones: first & ~varying };
}

export function joinBits(a: Bits, b: Bits): Bits {
  return masked(a, b.known & ~(a.ones ^ b.ones));
}

/** Undefined if no number has both. */
export function meetBits(a: Bits, b: Bits): Bits | undefined {
  return (a.known & b.known & (a.ones ^ b.ones)) === 0n
    ? { known: a.known | b.known, ones: a.ones | b.ones }
    : undefined;
}

export function includesBits(outer: Bits, inner: Bits): boolean {
  return (outer.known & ~inner.known) === 0n && (inner.ones & outer.known) === outer.ones;
}

/** Of `ranges`, at least the numbers that have `bits`, which include what the ranges themselves fix. */
export function rangesWith(ranges: Ranges, { known, ones }: Bits): Ranges {
  const free = ~known;
  if (free === lowestBit(free)) return meet(ranges, join(exactly(ones), exactly(ones | free)));
  if (sizeOf(ranges) <= FEW_NUMBERS) {
    let kept = EMPTY;
    for (let index = 0; index < ranges.length; index += 2) {
      for (let value = ranges[index]; value <= ranges[index + 1]; value++)
        if ((value & known) === ones) kept = join(kept, exactly(value));
    }
    return kept;
  }
  const step = lowestBit(free);
  const up = (value: bigint): bigint => value + ((ones - value) & (step - 1n));
  const aligned = meet(ranges, between(up(lowest(ranges)), up(highest(ranges) + 1n) - step));
  const bounded = free > 0n ? meet(aligned, [ones, ones | free]) : aligned;
  return ones === 0n ? bounded : without(bounded, 0n);
}

/** A bit of a sum is known if it is in both terms, and the least and the greatest terms carry alike into it. */
function sum(a: Bits, b: Bits, carry: bigint): Bits {
  const least = a.ones + b.ones + carry;
  const greatest = least + ~a.known + ~b.known;
  return masked({ known: a.known & b.known, ones: least }, ~(least ^ greatest));
}

/** Each factor is a known remainder plus a multiple of its lowest free bit. */
function product(a: Bits, b: Bits): Bits {
  const [stepA, stepB] = [lowestBit(~a.known), lowestBit(~b.known)];
  const [restA, restB] = [a.ones & (stepA - 1n), b.ones & (stepB - 1n)];
  return masked(
    { known: -1n, ones: restA * restB },
    lowestBit((stepA * stepB) | (stepA * restB) | (stepB * restA)) - 1n,
  );
}

/** The low `width` bits of `a operator b`, which are the same whether or not it wraps. */
export function bitsOfResult(operator: ArithmeticOperator, a: Bits, b: Bits, width: number): Bits {
  return masked(unwrapped(operator, a, b, BigInt(width)), lowBits(width));
}

function unwrapped(operator: ArithmeticOperator, a: Bits, b: Bits, width: bigint): Bits {
  const constant = b.known === -1n ? b.ones : undefined;
  const count = constant !== undefined && constant >= 0n && constant < width ? constant : undefined;
  const [zerosA, zerosB] = [a.known & ~a.ones, b.known & ~b.ones];
  switch (operator) {
    case '+':
      return sum(a, b, 0n);
    case '-':
      return sum(a, { known: b.known, ones: zerosB }, 1n);
    case '*':
      return product(a, b);
    case '/':
      return ANY_BITS;
    case '%':
      return constant === undefined ? ANY_BITS : masked(a, bitsKeptByRemainder(constant));
    case '&':
      return { known: (a.ones & b.ones) | zerosA | zerosB, ones: a.ones & b.ones };
    case '|':
      return { known: a.ones | b.ones | (zerosA & zerosB), ones: a.ones | b.ones };
    case '^':
      return masked({ known: a.known, ones: a.ones ^ b.ones }, b.known);
    case '<<':
      return count === undefined ? ANY_BITS : { known: ~(~a.known << count), ones: a.ones << count };
    case '>>':
      return count === undefined ? ANY_BITS : { known: a.known >> count, ones: a.ones >> count };
  }
}
