import type { AbstractThread } from '../../summaries/flow/instance.js';
import { ensure, groupBy } from '../../support/collections.js';
import { bitOf, type Situation, type Situations, type Spawn } from './situations.js';

/**
 * Which situations may hold at once, by creation and joining alone. Of two threads that run together, either one
 * descends from the other, and is then alive in its situation; or they have a common ancestor, which started the
 * branch of one while the other was alive. Sets of threads are bits by id.
 */
export class ThreadOverlap {
  readonly spawnsOf: ReadonlyMap<AbstractThread, readonly Spawn[]>;
  /** Each thread with all that it may start, directly or not. */
  private readonly families = new Map<AbstractThread, bigint>();
  /** What may still run after a thread has been joined. */
  private readonly leftovers = new Map<AbstractThread, bigint>();
  private readonly overlaps = new Map<AbstractThread, bigint>();
  /** As `overlaps`, but for the threads that one run of one loop starts. */
  private readonly strangers = new Map<AbstractThread, bigint>();
  private readonly living = new Map<Situation, bigint>();

  constructor(private readonly situations: Situations) {
    const { threads, spawns } = situations;
    this.spawnsOf = groupBy(spawns, ({ child }) => child);
    for (const thread of threads) this.families.set(thread, bitOf(thread));
    const edges = [
      ...new Map(
        spawns.map(({ parent, child }) => [`${parent.thread.id} ${child.id}`, [parent.thread, child]]),
      ).values(),
    ];
    for (let changed = true; changed; ) {
      changed = false;
      for (const [parent, child] of edges) changed = grow(this.families, parent, this.familyOf(child)) || changed;
    }

    const destructor = threads.find(({ kind }) => kind === 'destructor');
    const afterDestructors = destructor ? this.familyOf(destructor) & ~bitOf(destructor) : 0n;
    const ends = threads.flatMap((thread) =>
      situations.endsOf(thread).map(({ state }) => situations.within(situations.rootOf(thread), state)),
    );
    for (let changed = true; changed; ) {
      changed = false;
      for (const end of new Set(ends))
        changed = grow(this.leftovers, end.thread, this.expand(end, end.starting) | afterDestructors) || changed;
    }

    for (const { parent, child } of spawns) {
      const family = this.familyOf(child);
      const isReentrant = child.kind === 'signal' || child.kind === 'outside';
      const others = this.expand(parent, parent.starting & ~bitOf(child)) | (isReentrant ? family : 0n);
      this.relate(this.strangers, family, others);
      this.relate(this.overlaps, family, others | this.aliveAt(parent));
    }
  }

  /** The descendants of a situation's thread that may run during it. */
  aliveAt(situation: Situation): bigint {
    return ensure(this.living, situation, () => this.expand(situation, situation.starting));
  }

  isAlive(thread: AbstractThread, situation: Situation): boolean {
    return (this.aliveAt(situation) & bitOf(thread)) !== 0n;
  }

  /** Whether the two may run together without one descending from the other. */
  overlap(a: AbstractThread, b: AbstractThread): boolean {
    return ((this.overlaps.get(a) ?? 0n) & bitOf(b)) !== 0n;
  }

  mayCoincide(a: Situation, b: Situation): boolean {
    return this.isAlive(b.thread, a) || this.isAlive(a.thread, b) || this.overlap(a.thread, b.thread);
  }

  isAlone(situation: Situation): boolean {
    return situation.thread.kind === 'main' && this.aliveAt(situation) === 0n;
  }

  /** Whether all instances of `thread` that ever run together come from one run of one loop. */
  isOneCohort(thread: AbstractThread): boolean {
    const startsItself = this.spawnsOf
      .get(thread)
      ?.some(({ parent }) => (this.familyOf(thread) & bitOf(parent.thread)) !== 0n);
    return !startsItself && ((this.strangers.get(thread) ?? 0n) & bitOf(thread)) === 0n;
  }

  /** At most how many threads of this kind an execution has. */
  countOf({ kind, creator }: AbstractThread): number {
    if (kind === 'main') return 1;
    if (!creator || !this.situations.flow.summaries.pointsTo.runsOnce(creator.procedure)) return Infinity;
    const { structure } = creator.procedure;
    if (!structure.repeats(creator.index)) return 1;
    const loop = structure.loopsAround(creator.index).length === 1 ? structure.countedLoopOf(creator.index) : undefined;
    return loop?.bound.summands.length === 0 ? Math.max(0, loop.bound.constant - loop.start) : Infinity;
  }

  private familyOf(thread: AbstractThread): bigint {
    return this.families.get(thread) ?? 0n;
  }

  private expand({ running, joined }: Situation, starting: bigint): bigint {
    let alive = 0n;
    if ((running | starting | joined) === 0n) return alive;
    for (const thread of this.situations.threads) {
      if ((running | starting) & bitOf(thread)) alive |= this.familyOf(thread);
      if (joined & bitOf(thread)) alive |= this.leftovers.get(thread) ?? 0n;
    }
    return alive;
  }

  private relate(relation: Map<AbstractThread, bigint>, these: bigint, those: bigint): void {
    for (const thread of those === 0n ? [] : this.situations.threads) {
      if (these & bitOf(thread)) grow(relation, thread, those);
      if (those & bitOf(thread)) grow(relation, thread, these);
    }
  }
}

function grow(sets: Map<AbstractThread, bigint>, thread: AbstractThread, bits: bigint): boolean {
  const before = sets.get(thread) ?? 0n;
  sets.set(thread, before | bits);
  return (before | bits) !== before;
}
