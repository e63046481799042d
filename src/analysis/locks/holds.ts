import type { Guard, Section } from '../../concurrency/locks.js';
import { ATOMIC, rivalOf } from '../../concurrency/locks.js';
import { intersection, isSubset, union } from '../../support/collections.js';

/** A lock that the thread surely holds. */
export interface Held extends Section {
  readonly depth: number;
  /** It only hides what is under way in other threads' sections, and guards none of this thread's stores. */
  readonly isPassive?: true;
  /** The cells accessed since it was taken. No store made under it can have changed them since. */
  readonly settled: readonly number[];
}

/** Every access is outside other threads' atomic sections, whatever it holds. */
export function excludes(held: readonly Held[], guard: Guard): boolean {
  return guard.lock === ATOMIC || rivalOf(held, guard) !== undefined;
}

function withSettled({ lock, exclusive, acquiredAt, depth }: Held, settled: readonly number[]): Held {
  return { lock, exclusive, acquiredAt, depth, settled };
}

export function settle(held: readonly Held[], cells: readonly number[]): readonly Held[] {
  if (held.every(({ settled, isPassive }) => isPassive || isSubset(cells, settled))) return held;
  return held.map((hold) => (hold.isPassive ? hold : withSettled(hold, union(hold.settled, cells))));
}

const isSameHold = (a: Guard, b: Guard): boolean => a.lock === b.lock && a.exclusive === b.exclusive;

export function holdsAll(stronger: readonly Held[], weaker: readonly Held[]): boolean {
  const implies = (hold: Held, wanted: Held): boolean =>
    isSameHold(hold, wanted) &&
    hold.depth >= wanted.depth &&
    (wanted.acquiredAt === undefined || wanted.acquiredAt === hold.acquiredAt) &&
    isSubset(wanted.settled, hold.settled);
  return stronger === weaker || weaker.every((wanted) => stronger.some((hold) => implies(hold, wanted)));
}

/** Believing that a lock is released sooner than it is only adds interleavings. */
export function joinHeld(a: readonly Held[], b: readonly Held[]): readonly Held[] {
  if (holdsAll(b, a)) return a;
  return a.flatMap((first) => {
    const second = b.find((hold) => isSameHold(hold, first));
    if (!second) return [];
    const acquiredAt = first.acquiredAt === second.acquiredAt ? first.acquiredAt : undefined;
    return {
      ...first,
      acquiredAt,
      depth: Math.min(first.depth, second.depth),
      settled: intersection(first.settled, second.settled),
    };
  });
}
