import { gcd, modulo } from '../../program/pointers/offsets.js';
import type { FlowState, Lock } from '../../summaries/flow/state.js';
import { baseOf, distance, rootOf, type Term } from '../../summaries/local/terms.js';
import type { Piece, Region, Size } from '../../summaries/pointers/regions.js';
import type { Summaries } from '../../summaries/summaries.js';
import { excludes } from '../threads/ordering.js';

/** A held lock, told by where it lies relative to an access. */
export type AccessGuard = {
  readonly lock: Lock;
} /** In the same object, and `distance` bytes from the access if that is a constant. */ & (
  | { readonly kind: 'inside'; readonly distance: number | undefined }
  /** Element `n` of an array with elements of `elementBytes` is accessed under the lock at `first + stride * n`. */
  | { readonly kind: 'indexed'; readonly first: Term; readonly stride: number; readonly elementBytes: number }
);

export function guardKey(guard: AccessGuard): string {
  const place = guard.kind === 'inside' ? guard.distance : `${guard.first.id} ${guard.stride} ${guard.elementBytes}`;
  return `${guard.lock.region.id}${guard.lock.mode}${place}`;
}

function indexedGuard(
  summaries: Summaries,
  lock: Lock,
  name: Term,
  address: Term,
  size: number,
): AccessGuard | undefined {
  const { terms } = summaries;
  const [ofLock, ofData] = [name, address].map(({ summands }) => summands.filter(({ atom }) => atom.kind !== 'object'));
  if (ofLock.length !== 1 || ofData.length !== 1 || ofLock[0].atom !== ofData[0].atom) return undefined;
  const [index, stride, elementBytes] = [terms.of(ofLock[0].atom), ofLock[0].scale, ofData[0].scale];
  const [locks, data] = [terms.add(name, index, -stride), terms.add(address, index, -elementBytes)];
  if (elementBytes <= 0 || !summaries.isFixed(locks) || !summaries.isFixed(data)) return undefined;
  if (modulo(address.constant, elementBytes) + size > elementBytes) return undefined;
  return {
    kind: 'indexed',
    lock,
    first: terms.shift(locks, -stride * Math.floor(address.constant / elementBytes)),
    stride,
    elementBytes,
  };
}

/** Fixed locks are left to the situation. */
export function guardsOf(summaries: Summaries, { locks }: FlowState, address: Term, size: Size): AccessGuard[] {
  return locks.flatMap((lock): AccessGuard[] => {
    const { name } = lock;
    if (!name || summaries.isFixed(name)) return [];
    const root = rootOf(address);
    const apart = distance(name, address);
    const indexed = typeof size === 'number' ? indexedGuard(summaries, lock, name, address, size) : undefined;
    const isInside = apart !== undefined || (root !== undefined && root === rootOf(name));
    return [
      ...(isInside ? [{ kind: 'inside', lock, distance: typeof size === 'number' ? apart : undefined } as const] : []),
      ...(indexed ? [indexed] : []),
    ];
  });
}

/** One side of a conflict: the piece of one object that it touches, and its locks. */
export interface Side {
  readonly piece: Piece;
  readonly guards: readonly AccessGuard[];
  readonly fixed: readonly Lock[];
}

/** Where a lock lies in the accessed object: from its start, and from the access. */
interface Bearing {
  readonly lock: Lock;
  readonly offset: number | undefined;
  readonly distance: number | undefined;
}

function bearingsOf({ piece, guards, fixed }: Side): Bearing[] {
  const complete = (lock: Lock, offset: number | undefined, apart: number | undefined): Bearing => {
    if (piece.stride > 0) return { lock, offset, distance: apart };
    return apart === undefined
      ? { lock, offset, distance: offset === undefined ? undefined : offset - piece.low }
      : { lock, offset: piece.low + apart, distance: apart };
  };
  const offsetIn = ({ pieces, isUnknown }: Region): number | undefined =>
    isUnknown ? undefined : pieces.find(({ object, stride }) => object === piece.object && stride === 0)?.low;
  return [
    ...guards.flatMap((guard) =>
      guard.kind === 'inside' ? complete(guard.lock, offsetIn(guard.lock.region), guard.distance) : [],
    ),
    ...fixed.flatMap((lock) => {
      const base = lock.name && baseOf(lock.name);
      return base?.kind === 'object' && base.object === piece.object
        ? complete(lock, lock.name?.constant, undefined)
        : [];
    }),
  ];
}

/** How far `b` starts after `a` whenever the two overlap, if that is always the same. */
function onlyShift(a: Piece, b: Piece): number | undefined {
  const period = gcd(a.stride, b.stride);
  if (period === 0) return b.low - a.low;
  const gap = modulo(b.residue - a.residue, period);
  const shifts = [gap - 2 * period, gap - period, gap, gap + period].filter(
    (shift) => shift < a.bytes && -shift < b.bytes,
  );
  return shifts.length === 1 ? shifts[0] : undefined;
}

function matchesIndexed(guard: AccessGuard, { piece, guards, fixed }: Side): boolean {
  if (guard.kind !== 'indexed') return false;
  const { lock, first, stride, elementBytes } = guard;
  const isAlike = (other: AccessGuard): boolean =>
    other.kind === 'indexed' &&
    other.first === first &&
    other.stride === stride &&
    other.elementBytes === elementBytes &&
    excludes(lock, other.lock);
  const isOneElement = piece.stride === 0 && modulo(piece.low, elementBytes) + piece.bytes <= elementBytes;
  const isOfElement = (other: Lock): boolean =>
    other.name !== undefined &&
    distance(other.name, first) === stride * Math.floor(piece.low / elementBytes) &&
    excludes(lock, other);
  return guards.some(isAlike) || (isOneElement && fixed.some(isOfElement));
}

/** Whether, if the two touch the same bytes of the same object, they also hold the same lock. */
export function holdSameLock(a: Side, b: Side, isTrusted: (lock: Region) => boolean): boolean {
  if (a.piece.object !== b.piece.object || a.guards.length + b.guards.length === 0) return false;
  const isIndexed = (one: Side, other: Side): boolean =>
    one.guards.some((guard) => isTrusted(guard.lock.region) && matchesIndexed(guard, other));
  if (isIndexed(a, b) || isIndexed(b, a)) return true;
  const [shift, theirs] = [onlyShift(a.piece, b.piece), bearingsOf(b)];
  const coincide = (x: Bearing, y: Bearing): boolean =>
    (x.offset !== undefined && x.offset === y.offset) ||
    (shift !== undefined && x.distance !== undefined && y.distance !== undefined && x.distance === shift + y.distance);
  return bearingsOf(a).some(
    (x) => isTrusted(x.lock.region) && theirs.some((y) => excludes(x.lock, y.lock) && coincide(x, y)),
  );
}
