import { intersection, union } from '../../support/collections.js';
import { MOST_CONSTANTS } from '../limits.js';
import {
  addUnsure,
  type Bound,
  type FlowState,
  type Lock,
  retain,
  standAlike,
  startedKey,
  sweepKey,
  updated,
  withSweep,
  withTakersOf,
} from './state.js';

function joinBound(a: Bound, b: Bound): Bound | undefined {
  if (a.isAmong && b.isAmong) {
    const values = union(a.values, b.values);
    if (values.length <= MOST_CONSTANTS) return values === a.values ? a : { ...a, values };
    return values.includes(0) ? undefined : { ...a, isAmong: false, values: [0] };
  }
  const [excluding, other] = a.isAmong ? [b, a] : [a, b];
  const values = retain(excluding.values, (value) => other.values.includes(value) !== other.isAmong);
  return values.length === 0 ? undefined : values === a.values ? a : { ...excluding, values };
}

function joinBounds(a: readonly Bound[], b: readonly Bound[]): readonly Bound[] {
  if (a === b || a.length === 0) return a;
  const joined = a.map((bound) => {
    const other = b.find(({ subject }) => subject === bound.subject);
    return other && joinBound(bound, other);
  });
  return joined.every((bound, index) => bound === a[index]) ? a : joined.filter((bound) => bound !== undefined);
}

function joinLocks(a: FlowState, b: FlowState, blames: boolean): Pick<FlowState, 'locks' | 'unsure'> {
  const unsure = addUnsure(a.unsure, b.unsure);
  if (a.locks === b.locks || a.locks.length + b.locks.length === 0) return { locks: a.locks, unsure };
  const [unmatched, doubted, locks] = [[...b.locks], [] as Lock[], [] as Lock[]];
  for (const lock of a.locks) {
    const index = unmatched.findIndex(
      ({ name, region, mode }) => name === lock.name && region === lock.region && mode === lock.mode,
    );
    if (index < 0) doubted.push(lock);
    else locks.push(withTakersOf(lock, unmatched.splice(index, 1)[0]));
  }
  const isSame = doubted.length === 0 && locks.every((lock, index) => lock === a.locks[index]);
  return {
    locks: isSame ? a.locks : locks,
    unsure: addUnsure(
      unsure,
      [...doubted, ...unmatched].map((lock) => (blames ? { ...lock, isLost: true } : lock)),
    ),
  };
}

/** A thread that both follow, but in different ways, is let loose, so that the list cannot grow for ever. */
function joinThreads(a: FlowState, b: FlowState): Pick<FlowState, 'threads' | 'loose'> {
  let { threads } = a;
  let loose = union(a.loose, b.loose);
  for (const started of a.threads === b.threads ? [] : b.threads) {
    if (a.threads.some((other) => startedKey(other) === startedKey(started))) continue;
    if (a.threads.some(({ thread }) => thread === started.thread)) loose = union(loose, [started.thread]);
    else threads = [...threads, started];
  }
  return { threads, loose };
}

/** Returns `a` itself if it includes `b`. If it `blames`, a lock that only one holds counts as lost. */
export function join(a: FlowState, b: FlowState, blames = false): FlowState {
  if (a === b) return a;
  const { locks, unsure } = joinLocks(a, b, blames);
  const { threads, loose } = joinThreads(a, b);
  const sweep = a.sweep && b.sweep && sweepKey(a.sweep) === sweepKey(b.sweep) ? a.sweep : undefined;
  const joined = updated(withSweep(a, sweep), {
    locks,
    unsure,
    threads,
    loose,
    contents: retain(a.contents, (x) =>
      b.contents.some(
        (y) =>
          x.address === y.address &&
          x.value === y.value &&
          x.label === y.label &&
          x.type.bits === y.type.bits &&
          x.region === y.region,
      ),
    ),
    aliases: retain(a.aliases, (x) => b.aliases.some((y) => x.leaf === y.leaf && x.value === y.value)),
    bounds: joinBounds(a.bounds, b.bounds),
    joined: union(a.joined, b.joined),
    mayHave: union(a.mayHave, b.mayHave),
    mustHave: intersection(a.mustHave, b.mustHave),
  });
  return standAlike(a, joined) &&
    a.contents === joined.contents &&
    a.aliases === joined.aliases &&
    a.bounds === joined.bounds &&
    a.sweep === sweep
    ? a
    : joined;
}

/** Whether a test of some value could show which of the two states holds. */
export function areDistinguishable(a: FlowState, b: FlowState): boolean {
  const contradicts = (x: Bound, y: Bound): boolean =>
    x.subject === y.subject && x.isAmong && x.values.every((value) => y.values.includes(value) !== y.isAmong);
  return (
    a.bounds.some((x) => b.bounds.some((y) => contradicts(x, y) || contradicts(y, x))) ||
    a.contents.some((x) => b.contents.some((y) => x.address === y.address && x.value !== y.value)) ||
    a.aliases.some((x) => b.aliases.some((y) => x.leaf === y.leaf && x.value !== y.value))
  );
}
