/** A lock is an object and an offset in one number. */
const LOCK_OFFSETS = 2 ** 24;

/** The lock of atomic sections, which no object has. */
export const ATOMIC = 0;

export function lockAt(object: number, offset: number): number | undefined {
  return offset >= 0 && offset < LOCK_OFFSETS ? object * LOCK_OFFSETS + offset : undefined;
}

export function objectOfLock(lock: number): number {
  return Math.floor(lock / LOCK_OFFSETS);
}

export function offsetOfLock(lock: number): number {
  return lock % LOCK_OFFSETS;
}

/** A lock, and the way in which it is held. */
export interface Guard {
  readonly lock: number;
  readonly exclusive: boolean;
}

/** A lock that is held, and the one node that took it, if that is known. */
export interface Section extends Guard {
  readonly acquiredAt: number | undefined;
}

/** The hold of `held` that keeps out a thread with `guard`. */
export function rivalOf<Hold extends Guard>(held: readonly Hold[], guard: Guard): Hold | undefined {
  return held.find(({ lock, exclusive }) => lock === guard.lock && (exclusive || guard.exclusive));
}

/** Whether no two threads can hold these locksets at once. */
export function areExclusive(a: readonly Guard[], b: readonly Guard[]): boolean {
  return a.some((guard) => rivalOf(b, guard) !== undefined);
}

export function keyOfGuards(guards: readonly Guard[]): string {
  return guards.map(({ lock, exclusive }) => (exclusive ? keyOfLock(lock) : `${keyOfLock(lock)}r`)).join();
}

/** A lock is too large a number to be printed quickly. */
function keyOfLock(lock: number): string {
  return `${objectOfLock(lock)}+${offsetOfLock(lock)}`;
}
