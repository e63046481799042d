import { gcd, modulo, type Offsets } from '../pointers/offsets.js';

/** `bits` bits, from bit `bit` of one of the bytes `low`, `low + stride`, ... `high` of an object. */
export interface AccessPattern {
  readonly low: number;
  readonly high: number;
  /** 0 exactly when `low` is `high`. */
  readonly stride: number;
  readonly bit: number;
  readonly bits: number;
}

export function regionAt(offset: number, bit: number, bits: number): AccessPattern {
  return { low: offset, high: offset, stride: 0, bit, bits };
}

/** What an access through `offsets` may touch in an object of `size` bytes. Undefined if it is always out of bounds. */
export function accessedRegion(offsets: Offsets, bit: number, bits: number, size: number): AccessPattern | undefined {
  const bytes = Math.ceil((bit + bits) / 8);
  const { stride, residue } = offsets;
  let low = Math.max(offsets.low, 0);
  // A store that is wider than its variable, as through a cast of `&x` to `void **`, is undefined but surely hits it.
  let high = Math.min(offsets.high, stride === 0 ? size - 1 : size - bytes);
  // Indexing may reach the ceiling, but nothing is stored there. An access wider than an element may start anywhere.
  if (high === offsets.ceiling && low < high && bytes <= stride) high--;
  if (stride > 0) {
    low += modulo(residue - low, stride);
    if (high < Infinity) high -= modulo(high - residue, stride);
  }
  return low > high ? undefined : { low, high, stride: low === high ? 0 : stride, bit, bits };
}

/** What a write of `bytes` bytes through `offsets` may touch; without `bytes`, up to the end of the array or object. */
export function blockRegion(offsets: Offsets, bytes: number | undefined, size: number): AccessPattern | undefined {
  const low = Math.max(offsets.low, 0);
  if (bytes !== undefined) {
    const starts = accessedRegion(offsets, 0, 8, size);
    return starts && bytes > 0
      ? { low: starts.low, high: starts.high, stride: starts.stride, bit: 0, bits: 8 * bytes }
      : undefined;
  }
  const end = Math.min(offsets.ceiling, size);
  return low < end ? regionAt(low, 0, 8 * (end - low)) : undefined;
}

export function overlaps(a: AccessPattern, b: AccessPattern): boolean {
  const startA = 8 * a.low + a.bit;
  const startB = 8 * b.low + b.bit;
  if (startA >= 8 * b.high + b.bit + b.bits || startB >= 8 * a.high + a.bit + a.bits) return false;
  const period = 8 * gcd(a.stride, b.stride);
  if (period === 0) return true;
  const distance = modulo(startB - startA, period);
  return distance < a.bits || period - distance < b.bits;
}

/** Whether a place of `a` and a place of `b` that overlap are always the same bits. */
export function coincides(a: AccessPattern, b: AccessPattern): boolean {
  if (a.bits !== b.bits || a.bit !== b.bit) return false;
  const period = gcd(a.stride, b.stride);
  return period === 0 ? a.low === b.low : modulo(a.low - b.low, period) === 0 && 8 * period >= a.bits;
}

/** Whether `block` is one place, and holds every place of `inner`. */
export function encloses(block: AccessPattern, inner: AccessPattern): boolean {
  const start = 8 * block.low + block.bit;
  return (
    block.stride === 0 &&
    start <= 8 * inner.low + inner.bit &&
    8 * inner.high + inner.bit + inner.bits <= start + block.bits
  );
}

export function keyOfRegion({ low, high, stride, bit, bits }: AccessPattern): string {
  return `${low}:${high}:${stride}:${bit}:${bits}`;
}
