import type { ScalarType } from '../ir/scalar.js';
import { ensure } from '../support/collections.js';
import { rangeOfType, wrapRanges } from './arithmetic.js';
import {
  ANY_BITS,
  type Bits,
  bitsOfRanges,
  includesBits,
  joinBits,
  lowBits,
  masked,
  meetBits,
  rangesWith,
} from './bits.js';
import * as ranges from './ranges.js';
import { EMPTY, type Ranges } from './ranges.js';

/** One of `numbers`, or the address of the object `base` plus one of `offsets`. An address is never zero. */
export interface Value {
  readonly numbers: Ranges;
  readonly base: number;
  readonly offsets: Ranges;
  /** What is known of the bits of `numbers` besides. A value that may be an address has none. */
  readonly bits: Bits | undefined;
}

export const NO_BASE = -1;
/** The address of anything. `offsets` is then empty and means nothing. */
export const ANY_BASE = -2;

export const NOTHING: Value = ofNumbers(EMPTY);

export function ofNumbers(numbers: Ranges): Value {
  return { numbers, base: NO_BASE, offsets: EMPTY, bits: undefined };
}

export function ofAddresses(numbers: Ranges, base: number, offsets: Ranges): Value {
  return { numbers, base, offsets, bits: undefined };
}

function ofBits(numbers: Ranges, bits: Bits): Value {
  return { numbers, base: NO_BASE, offsets: EMPTY, bits };
}

export function bitsOf({ numbers, base, bits }: Value): Bits {
  if (base !== NO_BASE) return ANY_BITS;
  const implied = bitsOfRanges(numbers);
  return (bits && meetBits(implied, bits)) ?? implied;
}

/** Those of `numbers` that have `bits`. */
export function withBits(numbers: Ranges, bits: Bits | undefined): Value {
  if (!bits || bits.known === 0n || numbers.length === 0) return ofNumbers(numbers);
  const implied = bitsOfRanges(numbers);
  if (includesBits(bits, implied)) return ofNumbers(numbers);
  const both = meetBits(implied, bits);
  const left = both ? rangesWith(numbers, both) : EMPTY;
  const isImplied = left.length === 0 || includesBits(bits, bitsOfRanges(left));
  return isImplied ? ofNumbers(left) : ofBits(left, bits);
}

export function addressOf(base: number, mayBeNull = false): Value {
  return ofAddresses(mayBeNull ? ranges.ZERO : EMPTY, base, base === ANY_BASE ? EMPTY : ranges.ZERO);
}

const anyValues = new Map<Ranges, Value>();

/** The same object each time, so that states which know nothing of a variable compare at once. */
export function anyValue(type: ScalarType): Value {
  return ensure(anyValues, rangeOfType(type), ofNumbers);
}

export function isNothing(value: Value): boolean {
  return value.base === NO_BASE && value.numbers.length === 0;
}

/** The value as plain numbers of `type`. */
export function asNumbers(value: Value, type: ScalarType): Ranges {
  return value.base === NO_BASE ? value.numbers : ranges.join(value.numbers, ranges.without(rangeOfType(type), 0n));
}

/** Cuts off what widening added beyond `type`. */
export function clamp(value: Value, type: ScalarType): Value {
  return withNumbers(value, ranges.meet(value.numbers, rangeOfType(type)));
}

/** `value` with only `numbers`, which are among its own. */
export function withNumbers(value: Value, numbers: Ranges): Value {
  if (numbers === value.numbers) return value;
  return value.bits ? withBits(numbers, value.bits) : ofAddresses(numbers, value.base, value.offsets);
}

export function convert(value: Value, from: ScalarType, to: ScalarType): Value {
  if (from.kind === 'float' || to.kind === 'float') return anyValue(to);
  if (value.base !== NO_BASE && from.bits !== to.bits) return ofNumbers(wrapRanges(asNumbers(value, from), to));
  const numbers = wrapRanges(value.numbers, to);
  if (numbers === value.numbers) return value;
  if (value.bits && to.kind !== 'boolean') return withBits(numbers, masked(value.bits, lowBits(to.bits)));
  return ofAddresses(numbers, value.base, value.offsets);
}

export function includesValue(outer: Value, inner: Value): boolean {
  if (outer === inner) return true;
  if (!ranges.includes(outer.numbers, inner.numbers)) return false;
  if (outer.bits) return isNothing(inner) || includesBits(outer.bits, bitsOf(inner));
  if (inner.base === NO_BASE || outer.base === ANY_BASE) return true;
  return outer.base === inner.base && ranges.includes(outer.offsets, inner.offsets);
}

function combine(a: Value, b: Value, merge: (first: Ranges, second: Ranges) => Ranges, keptBits: bigint): Value {
  if (includesValue(a, b)) return a;
  const numbers = merge(a.numbers, b.numbers);
  if (keptBits !== 0n && a.base === NO_BASE && b.base === NO_BASE) {
    const bits = masked(isNothing(a) ? bitsOf(b) : joinBits(bitsOf(a), bitsOf(b)), keptBits);
    // The ranges stay as they are: narrowing them here could undo a widening.
    return includesBits(bits, bitsOfRanges(numbers)) ? ofNumbers(numbers) : ofBits(numbers, bits);
  }
  if (a.base === NO_BASE) return ofAddresses(numbers, b.base, b.offsets);
  if (b.base === NO_BASE) return ofAddresses(numbers, a.base, a.offsets);
  if (a.base === b.base) return ofAddresses(numbers, a.base, merge(a.offsets, b.offsets));
  return ofAddresses(numbers, ANY_BASE, EMPTY);
}

export function joinValues(a: Value, b: Value): Value {
  return includesValue(b, a) ? b : combine(a, b, ranges.join, a.bits || b.bits ? -1n : 0n);
}

/** Each bit that is kept may take a round of its own to be lost, so only those in `keptBits` are. */
export function widenValues(previous: Value, next: Value, thresholds: readonly bigint[], keptBits = 0n): Value {
  return combine(previous, next, (first, second) => ranges.widen(first, second, thresholds), keptBits);
}

/** Includes whatever both hold. Any number but zero may be an address, so those are only ever compared with numbers. */
export function meetValues(a: Value, b: Value): Value {
  if (b.base === NO_BASE) {
    const onlyZero = ranges.includes(ranges.ZERO, b.numbers);
    const numbers = ranges.meet(a.numbers, b.numbers);
    if (a.base !== NO_BASE && onlyZero) return ofNumbers(numbers);
    if (a.base !== NO_BASE || !b.bits || includesBits(b.bits, bitsOf(a))) return withNumbers(a, numbers);
    const bits = meetBits(a.bits ?? ANY_BITS, b.bits);
    return bits ? withBits(numbers, bits) : NOTHING;
  }
  if (a.base === NO_BASE) return meetValues(b, a);
  return ranges.contains(b.numbers, 0n) ? a : nonZero(a);
}

export function nonZero(value: Value): Value {
  return withNumbers(value, ranges.without(value.numbers, 0n));
}

/** The object that a dereference of `value` must reach, if there is just one. Null reaches nothing. */
export function onlyBase(value: Value): number | undefined {
  return value.base >= 0 && ranges.includes(ranges.ZERO, value.numbers) ? value.base : undefined;
}
