import type { ScalarType } from '../../ir/scalar.js';
import type { LockType } from '../../libc/action.js';
import { union } from '../../support/collections.js';
import type { IndexedLoop } from '../local/structure.js';
import type { Site } from '../local/summary.js';
import { distance, type Leaf, type Term } from '../local/terms.js';
import { overlap, type Region } from '../pointers/regions.js';
import type { AbstractThread } from './instance.js';

/** A call that took a lock. A number stands for those of the lock at that index in the state on entry. */
export type Taker = Site | number;

export interface Lock {
  /** Its address. A lock that may or may not be held has none. */
  readonly name: Term | undefined;
  /** Its first byte. */
  readonly region: Region;
  readonly mode: 'read' | 'write';
  readonly type: LockType | 'semaphore' | 'once';
  readonly text: string;
  /** The calls that took it, those of wrappers included, and of them the ones in the present function. */
  readonly takers: readonly Taker[];
  readonly outermost: readonly Taker[];
  /** In a hopeful run: it is held on some path, and nothing is left by which the program could know that. */
  readonly isLost?: true;
}

/** The handles of threads lie at `first`, `first + stride` and so on, up to `last`. */
export interface Slots {
  readonly first: Term;
  readonly last: Term;
  /** 0 for one slot. */
  readonly stride: number;
  readonly region: Region;
  readonly label: string;
}

/** Threads that may be running, and that a join could still account for. */
export interface Started {
  readonly thread: AbstractThread;
  /** With `loop`, that of the latest. */
  readonly handle: Term | undefined;
  readonly slots: Slots | undefined;
  /** The loop that starts one in each round, for as long as it has not been left. */
  readonly loop: IndexedLoop | undefined;
}

/** What the scalar at an address holds now. */
export interface Content {
  readonly address: Term;
  readonly type: ScalarType;
  readonly value: Term;
  readonly region: Region;
  readonly label: string;
}

export interface Alias {
  readonly leaf: Leaf;
  /** None of its leaves has an alias. */
  readonly value: Term;
}

/** `subject`, which has no constant, is one of `values`, or is none of them. */
export interface Bound {
  readonly subject: Term;
  readonly isAmong: boolean;
  readonly values: readonly number[];
}

/** The handle at `base + stride * counter`. */
export interface Column {
  readonly base: Term;
  readonly stride: number;
}

/** The progress of a counted loop that joins threads. */
export interface Sweep {
  readonly loop: IndexedLoop;
  /** Joined in every round so far. Absent in the first. */
  readonly always: readonly Column[] | undefined;
  readonly thisRound: readonly Column[];
}

/** What has happened since the function was entered. A caller adds its own. */
export interface History {
  /** Locks that may be held, and threads that may run or have been joined, which nothing follows any further. */
  readonly unsure: readonly Lock[];
  readonly loose: readonly AbstractThread[];
  readonly joined: readonly AbstractThread[];
  /** Milestones that may have been reached, and those that must have been. */
  readonly mayHave: readonly string[];
  readonly mustHave: readonly string[];
}

export interface FlowState extends History {
  /** Certainly held. */
  readonly locks: readonly Lock[];
  readonly threads: readonly Started[];
  readonly sweep: Sweep | undefined;
  readonly contents: readonly Content[];
  readonly aliases: readonly Alias[];
  readonly bounds: readonly Bound[];
}

export const EMPTY: FlowState = {
  locks: [],
  threads: [],
  sweep: undefined,
  contents: [],
  aliases: [],
  bounds: [],
  unsure: [],
  loose: [],
  joined: [],
  mayHave: [],
  mustHave: [],
};

/** A spread would give states many shapes, and slow all that reads them. */
export function updated(state: FlowState, changes: Partial<Omit<FlowState, 'sweep'>>): FlowState {
  return {
    locks: changes.locks ?? state.locks,
    threads: changes.threads ?? state.threads,
    sweep: state.sweep,
    contents: changes.contents ?? state.contents,
    aliases: changes.aliases ?? state.aliases,
    bounds: changes.bounds ?? state.bounds,
    unsure: changes.unsure ?? state.unsure,
    loose: changes.loose ?? state.loose,
    joined: changes.joined ?? state.joined,
    mayHave: changes.mayHave ?? state.mayHave,
    mustHave: changes.mustHave ?? state.mustHave,
  };
}

export function withSweep(state: FlowState, sweep: Sweep | undefined): FlowState {
  return sweep === state.sweep ? state : { ...state, sweep };
}

/** Whether two states plainly have the same locks, threads and history. */
export function standAlike(a: FlowState, b: FlowState): boolean {
  const isSame = (x: readonly unknown[], y: readonly unknown[]): boolean => x === y || x.length + y.length === 0;
  return (
    isSame(a.locks, b.locks) &&
    isSame(a.unsure, b.unsure) &&
    isSame(a.threads, b.threads) &&
    isSame(a.loose, b.loose) &&
    isSame(a.joined, b.joined) &&
    isSame(a.mayHave, b.mayHave) &&
    isSame(a.mustHave, b.mustHave)
  );
}

export function mayAlias(a: Pick<Lock, 'name' | 'region'>, b: Pick<Lock, 'name' | 'region'>): boolean {
  const apart = a.name && b.name && distance(a.name, b.name);
  return apart === undefined ? overlap(a.region, b.region) : apart === 0;
}

function lockKey({ name, region, mode }: Lock): string {
  return `${name?.id}${mode}${region.id}`;
}

const locksetKeys = new WeakMap<readonly Lock[], string>();

function locksetKey(locks: readonly Lock[]): string {
  const key = locksetKeys.get(locks) ?? locks.map(lockKey).sort().join();
  locksetKeys.set(locks, key);
  return key;
}

export function startedKey({ thread, handle, slots, loop }: Started): string {
  return `${thread.id} ${handle?.id} ${slots?.first.id} ${slots?.last.id} ${slots?.stride} ${slots?.region.id} ${loop?.head}`;
}

export function sweepKey({ loop, always, thisRound }: Sweep): string {
  return [
    loop.head,
    ...[always, thisRound].map((columns) => columns?.map(({ base, stride }) => `${base.id}*${stride}`) ?? '-'),
  ].join(';');
}

/** States are kept apart by their locks and threads, by their locks alone, or not at all. */
export type Grain = 'threads' | 'locks' | 'none';

export function shapeOf({ locks, threads, sweep }: FlowState, grain: Grain): string {
  const held = grain === 'none' || locks.length === 0 ? '' : locksetKey(locks);
  if (grain !== 'threads' || (threads.length === 0 && !sweep)) return held;
  return `${held}|${threads.map(startedKey).sort()}|${sweep && sweepKey(sweep)}`;
}

export function withTakersOf(lock: Lock, other: Lock): Lock {
  const [takers, outermost] = [union(lock.takers, other.takers), union(lock.outermost, other.outermost)];
  const isLost = lock.isLost ?? other.isLost;
  return takers === lock.takers && outermost === lock.outermost && isLost === lock.isLost
    ? lock
    : { ...lock, takers, outermost, isLost };
}

/** Returns `unsure` itself if `locks` add nothing. Takers are dropped, since each new one would mean another pass. */
export function addUnsure(unsure: readonly Lock[], locks: readonly Lock[]): readonly Lock[] {
  let all = unsure;
  for (const lock of unsure === locks ? [] : locks) {
    const index = all.findIndex(({ region, mode }) => region === lock.region && mode === lock.mode);
    if (index < 0)
      all = [
        ...all,
        lock.isLost ? { ...lock, name: undefined } : { ...lock, name: undefined, takers: [], outermost: [] },
      ];
    else if (lock.isLost) {
      const merged = withTakersOf(all[index], lock);
      if (merged !== all[index]) all = all.with(index, merged);
    }
  }
  return all;
}

/** The locks for which `doubts` is true may no longer be held. */
export function doubting(state: FlowState, doubts: (lock: Lock) => boolean): FlowState {
  const doubted = state.locks.filter(doubts);
  if (doubted.length === 0) return state;
  return updated(state, {
    locks: state.locks.filter((lock) => !doubted.includes(lock)),
    unsure: addUnsure(state.unsure, doubted),
  });
}

/** `state` with `threads`, of which those that no join can find are let loose. */
export function withThreads(state: FlowState, threads: readonly Started[]): FlowState {
  const isFollowed = ({ handle, slots, loop }: Started): boolean => Boolean(handle ?? slots ?? loop);
  const loose = threads.flatMap((started) => (isFollowed(started) ? [] : [started.thread]));
  return updated(state, { threads: threads.filter(isFollowed), loose: union(state.loose, [...new Set(loose)]) });
}

/** Returns `items` itself if all stay. */
export function retain<Item>(items: readonly Item[], stays: (item: Item) => boolean): readonly Item[] {
  return items.every(stays) ? items : items.filter(stays);
}

/** `first`, with what has happened in `second` after it. */
export function sequence(first: FlowState, second: History): FlowState {
  return updated(first, {
    unsure: addUnsure(first.unsure, second.unsure),
    loose: union(first.loose, second.loose),
    joined: union(first.joined, second.joined),
    mayHave: union(first.mayHave, second.mayHave),
    mustHave: union(first.mustHave, second.mustHave),
  });
}

/** Equal for states on entry that say the same. */
export function entryKey(state: FlowState): string {
  const { locks, unsure, threads, contents, bounds } = state;
  if (locks.length + unsure.length + threads.length + contents.length + bounds.length === 0) return '';
  return [
    shapeOf(state, 'threads'),
    [...locks, ...unsure].map(lockKey),
    contents.map(
      ({ address, value, type, region, label }) =>
        `${address.id} ${value.id} ${type.bits}${type.signed} ${region.id} ${label}`,
    ),
    bounds.map(({ subject, isAmong, values }) => `${subject.id}${isAmong}${values}`),
  ].join('/');
}
