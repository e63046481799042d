/**
 * The byte offsets that a pointer may have in one object: those from `low` to `high` that equal `residue` modulo
 * `stride`. A constant has `stride` 0. Indexing stays between `floor` and `ceiling`, the ends of an array member.
 */
export interface Offsets {
  readonly low: number;
  readonly high: number;
  readonly stride: number;
  readonly residue: number;
  readonly floor: number;
  readonly ceiling: number;
}

const UNFENCED = { floor: -Infinity, ceiling: Infinity };

export const START: Offsets = { low: 0, high: 0, stride: 0, residue: 0, ...UNFENCED };
export const ANYWHERE: Offsets = { low: -Infinity, high: Infinity, stride: 1, residue: 0, ...UNFENCED };

export function gcd(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : gcd(b, a % b);
}

export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

/** A step backwards, or forwards past the array, may be `container_of` or a cast to the struct around it. */
export function moveByConstant(offsets: Offsets, bytes: number): Offsets {
  if (Math.abs(bytes) > 2 ** 40) return ANYWHERE;
  const { low, high, stride, residue, ceiling } = offsets;
  const moved = { ...offsets, low: low + bytes, high: high + bytes, residue: residue + bytes };
  if (bytes >= 0 && moved.high <= ceiling) return moved;
  if (bytes >= 0 && bytes <= stride && moved.low <= ceiling) return { ...moved, high: ceiling };
  return { ...moved, ...UNFENCED };
}

/** Moves by an unknown multiple of `scale`. A negative `scale` is a subtraction. */
export function moveByIndex(offsets: Offsets, scale: number): Offsets {
  const stride = gcd(offsets.stride, scale);
  if (stride === 0) return offsets;
  const { floor, ceiling } = scale < 0 ? UNFENCED : offsets;
  return { low: floor, high: ceiling, stride, residue: offsets.residue, floor, ceiling };
}

/** A struct as large as the array may be the one around it, and an index that was taken to stay inside may have left. */
export function castToStruct(offsets: Offsets, bytes: number): Offsets {
  if (bytes < offsets.ceiling - offsets.floor) return offsets;
  return offsets.stride === 0
    ? { ...offsets, ...UNFENCED }
    : { ...ANYWHERE, stride: offsets.stride, residue: offsets.residue };
}

export function enterArray(offsets: Offsets, bytes: number): Offsets {
  return { ...offsets, floor: offsets.low, ceiling: offsets.high + bytes };
}

/** Returns `a` itself if it includes `b`. `growths` counts how often `a` has grown, and makes every chain finite. */
export function joinOffsets(a: Offsets, b: Offsets, growths: number): Offsets {
  const stride = gcd(gcd(a.stride, b.stride), a.residue - b.residue);
  const fenced = b.floor >= a.floor && b.ceiling <= a.ceiling;
  if (fenced && stride === a.stride && b.low >= a.low && b.high <= a.high) return a;
  const { floor, ceiling } =
    !fenced && growths > 6 ? UNFENCED : { floor: Math.min(a.floor, b.floor), ceiling: Math.max(a.ceiling, b.ceiling) };
  const [low, high] = [Math.min(a.low, b.low), Math.max(a.high, b.high)];
  const widens = growths > 2;
  return {
    low: widens && low < a.low ? (floor <= low ? floor : -Infinity) : low,
    high: widens && high > a.high ? (ceiling >= high ? ceiling : Infinity) : high,
    stride,
    residue: a.residue,
    floor,
    ceiling,
  };
}
