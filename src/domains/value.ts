import type { ScalarType } from '../ir/scalar.js';
import { rangeOfType, wrapRanges } from './arithmetic.js';
import * as ranges from './ranges.js';
import { EMPTY, type Ranges } from './ranges.js';

/** One of `numbers`, or the address of the object `base` plus one of `offsets`. An address is never zero. */
export interface Value {
  readonly numbers: Ranges;
  readonly base: number;
  readonly offsets: Ranges;
}

export const NO_BASE = -1;
/** The address of anything. `offsets` is then empty and means nothing. */
export const ANY_BASE = -2;

export const NOTHING: Value = ofNumbers(EMPTY);

export function ofNumbers(numbers: Ranges): Value {
  return { numbers, base: NO_BASE, offsets: EMPTY };
}

export function addressOf(base: number): Value {
  return { numbers: EMPTY, base, offsets: base === ANY_BASE ? EMPTY : ranges.ZERO };
}

export function anyValue(type: ScalarType): Value {
  return ofNumbers(rangeOfType(type));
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
  const numbers = ranges.meet(value.numbers, rangeOfType(type));
  return numbers === value.numbers ? value : { numbers, base: value.base, offsets: value.offsets };
}

export function convert(value: Value, from: ScalarType, to: ScalarType): Value {
  if (from.kind === 'float' || to.kind === 'float') return anyValue(to);
  if (value.base !== NO_BASE && from.bits !== to.bits) return ofNumbers(wrapRanges(asNumbers(value, from), to));
  const numbers = wrapRanges(value.numbers, to);
  return numbers === value.numbers ? value : { numbers, base: value.base, offsets: value.offsets };
}

export function includesValue(outer: Value, inner: Value): boolean {
  if (outer === inner) return true;
  if (!ranges.includes(outer.numbers, inner.numbers)) return false;
  if (inner.base === NO_BASE || outer.base === ANY_BASE) return true;
  return outer.base === inner.base && ranges.includes(outer.offsets, inner.offsets);
}

function combine(a: Value, b: Value, merge: (first: Ranges, second: Ranges) => Ranges): Value {
  if (includesValue(a, b)) return a;
  const numbers = merge(a.numbers, b.numbers);
  if (a.base === NO_BASE) return { numbers, base: b.base, offsets: b.offsets };
  if (b.base === NO_BASE) return { numbers, base: a.base, offsets: a.offsets };
  if (a.base === b.base) return { numbers, base: a.base, offsets: merge(a.offsets, b.offsets) };
  return { numbers, base: ANY_BASE, offsets: EMPTY };
}

export function joinValues(a: Value, b: Value): Value {
  return includesValue(b, a) ? b : combine(a, b, ranges.join);
}

export function widenValues(previous: Value, next: Value, thresholds: readonly bigint[]): Value {
  return combine(previous, next, (first, second) => ranges.widen(first, second, thresholds));
}

/** Includes whatever both hold. Any number but zero may be an address, so those are only ever compared with numbers. */
export function meetValues(a: Value, b: Value): Value {
  if (b.base === NO_BASE) {
    const onlyZero = ranges.includes(ranges.ZERO, b.numbers);
    const numbers = ranges.meet(a.numbers, b.numbers);
    if (a.base !== NO_BASE && onlyZero) return ofNumbers(numbers);
    return numbers === a.numbers ? a : { numbers, base: a.base, offsets: a.offsets };
  }
  if (a.base === NO_BASE) return meetValues(b, a);
  return ranges.contains(b.numbers, 0n) ? a : nonZero(a);
}

export function nonZero(value: Value): Value {
  const numbers = ranges.without(value.numbers, 0n);
  return numbers === value.numbers ? value : { numbers, base: value.base, offsets: value.offsets };
}

/** The object that a dereference of `value` must reach, if there is just one. Null reaches nothing. */
export function onlyBase(value: Value): number | undefined {
  return value.base >= 0 && ranges.includes(ranges.ZERO, value.numbers) ? value.base : undefined;
}
