import { MAX_PIECES } from './limits.js';

/**
 * A set of integers as a few sorted, disjoint, non-adjacent intervals: `[low, high, low, high, ...]`.
 * One piece is the paper's interval domain; several also hold small value sets and `!= c`.
 */
export type Ranges = readonly bigint[];

/** Beyond every machine integer. Widening ends here, and a read clamps the value to its type. */
export const UNBOUNDED = 1n << 260n;

export const EMPTY: Ranges = [];
export const ZERO: Ranges = [0n, 0n];
export const ONE: Ranges = [1n, 1n];
export const ZERO_OR_ONE: Ranges = [0n, 1n];
export const EVERYTHING: Ranges = [-UNBOUNDED, UNBOUNDED];

export function least(a: bigint, b: bigint): bigint {
  if (a < b) return a;
  return b;
}

export function greatest(a: bigint, b: bigint): bigint {
  if (a > b) return a;
  return b;
}

export function between(low: bigint, high: bigint): Ranges {
  return low <= high ? [low, high] : EMPTY;
}

export function exactly(value: bigint): Ranges {
  return [value, value];
}

export function lowest(ranges: Ranges): bigint {
  return ranges[0];
}

export function highest(ranges: Ranges): bigint {
  return ranges[ranges.length - 1];
}

export function onlyValue(ranges: Ranges): bigint | undefined {
  return ranges.length === 2 && ranges[0] === ranges[1] ? ranges[0] : undefined;
}

export function sizeOf(ranges: Ranges): bigint {
  let size = 0n;
  for (let index = 0; index < ranges.length; index += 2) size += ranges[index + 1] - ranges[index] + 1n;
  return size;
}

export function contains(ranges: Ranges, value: bigint): boolean {
  for (let index = 0; index < ranges.length; index += 2) {
    if (value <= ranges[index + 1]) return value >= ranges[index];
  }
  return false;
}

export function includes(outer: Ranges, inner: Ranges): boolean {
  if (outer === inner) return true;
  let piece = 0;
  for (let index = 0; index < inner.length; index += 2) {
    while (piece < outer.length && outer[piece + 1] < inner[index]) piece += 2;
    if (piece === outer.length || outer[piece] > inner[index] || outer[piece + 1] < inner[index + 1]) return false;
  }
  return true;
}

/** Closes the narrowest gaps until few enough pieces remain, sparing a gap around zero. */
function coarsen(pieces: bigint[]): Ranges {
  while (pieces.length > 2 * MAX_PIECES) {
    let best = -1;
    for (let gap = 1; gap < pieces.length - 1; gap += 2) {
      if (pieces[gap] < 0n && pieces[gap + 1] > 0n) continue;
      if (best < 0 || pieces[gap + 1] - pieces[gap] < pieces[best + 1] - pieces[best]) best = gap;
    }
    pieces.splice(best, 2);
  }
  // Unlike the array that grew, a copy has no room to spare.
  return pieces.slice();
}

export function join(a: Ranges, b: Ranges): Ranges {
  if (includes(a, b)) return a;
  if (includes(b, a)) return b;
  const pieces: bigint[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    const fromA = j === b.length || (i < a.length && a[i] <= b[j]);
    const low = fromA ? a[i++] : b[j++];
    const high = fromA ? a[i++] : b[j++];
    const last = pieces.length - 1;
    if (last < 0 || low > pieces[last] + 1n) pieces.push(low, high);
    else if (high > pieces[last]) pieces[last] = high;
  }
  return coarsen(pieces);
}

export function meet(a: Ranges, b: Ranges): Ranges {
  if (includes(b, a)) return a;
  if (includes(a, b)) return b;
  if (a.length === 2 && b.length === 2) return between(greatest(a[0], b[0]), least(a[1], b[1]));
  const pieces: bigint[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    const low = greatest(a[i], b[j]);
    const high = least(a[i + 1], b[j + 1]);
    if (low <= high) pieces.push(low, high);
    if (high === a[i + 1]) i += 2;
    else j += 2;
  }
  return coarsen(pieces);
}

export function without(ranges: Ranges, value: bigint): Ranges {
  return contains(ranges, value) ? meet(ranges, [-UNBOUNDED, value - 1n, value + 1n, UNBOUNDED]) : ranges;
}

/**
 * Moves each end that grew out to the next of the ascending `thresholds`, and closes each gap that shrank.
 * Only gaps of `previous` survive, and one at zero, which cannot come back once filled; so every chain is finite.
 */
export function widen(previous: Ranges, next: Ranges, thresholds: readonly bigint[]): Ranges {
  if (includes(previous, next)) return previous;
  if (previous.length === 0) return next;
  const low =
    lowest(next) >= lowest(previous)
      ? lowest(previous)
      : (thresholds.findLast((threshold) => threshold <= lowest(next)) ?? -UNBOUNDED);
  const high =
    highest(next) <= highest(previous)
      ? highest(previous)
      : (thresholds.find((threshold) => threshold >= highest(next)) ?? UNBOUNDED);
  const pieces = [low];
  for (let gap = 1; gap < previous.length - 1; gap += 2) {
    const untouched = meet(next, [previous[gap] + 1n, previous[gap + 1] - 1n]).length === 0;
    if (untouched) pieces.push(previous[gap], previous[gap + 1]);
  }
  pieces.push(high);
  return contains(previous, 0n) || contains(next, 0n) ? pieces : without(pieces, 0n);
}

export function describe(ranges: Ranges): string {
  const pieces: string[] = [];
  for (let index = 0; index < ranges.length; index += 2) {
    const [low, high] = [ranges[index], ranges[index + 1]];
    pieces.push(low === high ? `${low}` : `${low}..${high}`);
  }
  return pieces.join(', ');
}
