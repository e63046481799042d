import type { AbstractThread } from '../../summaries/flow/instance.js';
import { MILESTONES } from '../../summaries/flow/milestones.js';
import type { Lock } from '../../summaries/flow/state.js';
import { overlap, type Region } from '../../summaries/pointers/regions.js';
import { ensure, groupBy } from '../../support/collections.js';
import type { ThreadOverlap } from './parallel.js';
import type { Situation, Situations } from './situations.js';

/** Whatever `announcers` do before any of `announcements` precedes whatever a thread does after one of `sightings`. */
export interface Handshake {
  readonly announcers: readonly AbstractThread[];
  readonly announcements: readonly string[];
  readonly sightings: readonly string[];
}

/** A lock that `holder` keeps for the whole life of a thread. */
interface Cover {
  readonly lock: Lock;
  readonly holder: AbstractThread;
}

export function excludes(a: Pick<Lock, 'mode'>, b: Pick<Lock, 'mode'>): boolean {
  return a.mode === 'write' || b.mode === 'write';
}

/** The handshakes of semaphores that start at zero, and of the first meeting at each barrier. */
export function handshakesOf(situations: Situations, parallelism: ThreadOverlap): Handshake[] {
  const { primitives, pointsTo } = situations.flow.summaries;
  const uses = groupBy(situations.occurrences('post', 'arrive'), ({ event }) => event.region);
  return [...uses].flatMap(([region, occurrences]) => {
    const [piece] = region.pieces;
    const isOne = region.pieces.length === 1 && piece.stride === 0 && pointsTo.isSingle(piece.object);
    if (!isOne || [...uses.keys()].some((other) => other !== region && overlap(other, region))) return [];
    const announcers = [
      ...new Set(occurrences.flatMap(({ slot }) => situations.around(slot.instance).map(({ thread }) => thread))),
    ];
    const instances = announcers.reduce((sum, thread) => sum + parallelism.countOf(thread), 0);
    const count = primitives.countOf(region);
    // A barrier opens only when all have come, if there are no more threads than it waits for.
    const holds =
      occurrences[0].event.kind === 'post' ? count === 0 && instances === 1 : count !== undefined && instances <= count;
    return holds
      ? { announcers, announcements: [MILESTONES.announced(region)], sightings: [MILESTONES.passed(region)] }
      : [];
  });
}

/** Whether happens-before orders all that is done in one situation with all that is done in another. */
export class Ordering {
  private readonly answers = new Map<number, boolean>();
  private readonly inherited = new Map<string, boolean>();
  private readonly covers = new Map<AbstractThread, readonly Cover[]>();
  private readonly aliveAtUses = new Map<string, bigint>();

  constructor(
    private readonly situations: Situations,
    private readonly parallelism: ThreadOverlap,
    private readonly handshakes: readonly Handshake[],
    readonly isTrusted: (lock: Region) => boolean,
  ) {}

  isOrdered(a: Situation, b: Situation): boolean {
    const key = a.id < b.id ? a.id * 2 ** 26 + b.id : b.id * 2 ** 26 + a.id;
    return ensure(
      this.answers,
      key,
      () =>
        !this.parallelism.mayCoincide(a, b) ||
        this.shareLock(a.fixed, b.fixed) ||
        this.precedes(a, b) ||
        this.precedes(b, a),
    );
  }

  shareLock(these: readonly Lock[], those: readonly Lock[]): boolean {
    return these.some((a) => this.isTrusted(a.region) && those.some((b) => a.name === b.name && excludes(a, b)));
  }

  /** Whether the thread has reached `milestone`, or whichever thread started it had. */
  hasReached({ thread, mustHave }: Situation, milestone: string): boolean {
    if (mustHave.includes(milestone)) return true;
    const key = `${thread.id} ${milestone}`;
    if (!this.inherited.has(key)) {
      this.inherited.set(key, false);
      this.inherited.set(
        key,
        this.parallelism.spawnsOf.get(thread)?.every(({ parent }) => this.hasReached(parent, milestone)) === true,
      );
    }
    return this.inherited.get(key) === true;
  }

  private precedes(a: Situation, b: Situation): boolean {
    const isShaken = ({ announcers, announcements, sightings }: Handshake): boolean =>
      announcers.includes(a.thread) &&
      !announcements.some((one) => a.mayHave.includes(one)) &&
      sightings.some((one) => this.hasReached(b, one));
    const isKeptOut = (lock: Lock): boolean =>
      lock.name !== undefined &&
      lock.mode === 'write' &&
      this.isTrusted(lock.region) &&
      (lock.type === 'once' ? this.hasReached(b, MILESTONES.once(lock.name)) : this.isStartedUnder(lock, a.thread, b));
    return (
      this.handshakes.some(isShaken) ||
      a.fixed.some(isKeptOut) ||
      this.coversOf(a.thread).some((cover) => this.isExcludedBy(cover, b))
    );
  }

  /** `holder` has held `lock` since before it started the thread of `b`, which has had the lock since, and so later. */
  private isStartedUnder(lock: Lock, holder: AbstractThread, b: Situation): boolean {
    const { parallelism } = this;
    if (!lock.name || parallelism.overlap(holder, b.thread) || parallelism.isAlive(holder, b)) return false;
    const [milestone, older] = [MILESTONES.locked(lock.name), this.aliveAt('acquire', lock, holder)];
    const hasLocked = ({ thread, mustHave }: Situation, depth: number): boolean =>
      thread !== holder &&
      thread.kind === 'created' &&
      (older >> BigInt(thread.id)) % 2n === 0n &&
      (mustHave.includes(milestone) ||
        (depth > 0 && parallelism.spawnsOf.get(thread)?.every(({ parent }) => hasLocked(parent, depth - 1)) === true));
    return hasLocked(b, 2);
  }

  private isExcludedBy({ lock, holder }: Cover, other: Situation): boolean {
    if (other.thread !== holder && other.thread.kind !== 'signal' && this.shareLock([lock], other.fixed)) return true;
    const isOnlyChild =
      this.parallelism.countOf(holder) === 1 &&
      this.parallelism.spawnsOf.get(other.thread)?.every(({ parent }) => parent.thread === holder);
    if (isOnlyChild && lock.mode === 'write' && this.isTrusted(lock.region) && this.isStartedUnder(lock, holder, other))
      return true;
    return this.coversOf(other.thread).some((cover) => cover.holder !== holder && this.shareLock([lock], [cover.lock]));
  }

  private coversOf(thread: AbstractThread): readonly Cover[] {
    if (!this.covers.has(thread)) {
      this.covers.set(thread, []);
      const offers = (thread.kind === 'created' ? (this.parallelism.spawnsOf.get(thread) ?? []) : []).map(
        ({ parent }) => [
          ...(parent.thread.kind === 'main' || parent.thread.kind === 'created' ? parent.fixed : []).flatMap((lock) =>
            lock.type === 'once' ? [] : { lock, holder: parent.thread },
          ),
          ...this.coversOf(parent.thread),
        ],
      );
      const isAlwaysOffered = ({ lock, holder }: Cover): boolean =>
        offers.every((offer) =>
          offer.some(
            (other) => other.holder === holder && other.lock.name === lock.name && other.lock.mode === lock.mode,
          ),
        );
      const isKept = ({ lock, holder }: Cover): boolean =>
        lock.region.pieces.length > 0 && (this.aliveAt('release', lock, holder) >> BigInt(thread.id)) % 2n === 0n;
      this.covers.set(
        thread,
        (offers[0] ?? []).filter((cover) => isAlwaysOffered(cover) && isKept(cover)),
      );
    }
    return this.covers.get(thread) ?? [];
  }

  /** The threads that may be alive when `thread` takes or releases `lock`. A wait does both. */
  private aliveAt(kind: 'acquire' | 'release', lock: Lock, thread: AbstractThread): bigint {
    return ensure(this.aliveAtUses, `${kind} ${lock.region.id} ${thread.id}`, () => {
      let alive = 0n;
      for (const { slot, event } of this.situations.occurrences(kind, 'wait'))
        for (const situation of overlap(event.lock.region, lock.region) ? this.situations.at(slot) : [])
          if (
            situation.thread === thread &&
            !(event.kind === 'acquire' && situation.fixed.some(({ name }) => name === lock.name))
          )
            alive |= this.parallelism.aliveAt(situation);
      return alive;
    });
  }
}
