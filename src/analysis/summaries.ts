import { append, ensure } from '../support/collections.js';
import { Accumulator, bounded, type Lattice, type Partition } from './partitions.js';

/** How often a summary is joined before it is widened, and how many of its items may have the same facts. */
const DELAY = 2;
const TWINS = 2;

/** What some nodes hand to others outside their procedure: the values of a store, the states at an entry or exit. */
export class Summary<Item extends Partition> {
  private readonly accumulator: Accumulator<Item>;

  constructor(
    private readonly lattice: Lattice<Item>,
    /** Who must be analysed again when it changes. Summaries may share one. */
    readonly audience: Audience = new Audience(),
  ) {
    this.accumulator = new Accumulator(lattice, DELAY);
  }

  get items(): readonly Item[] {
    return this.accumulator.items;
  }

  get widened(): boolean {
    return this.accumulator.widened;
  }

  absorb(items: readonly Item[], bound: number): boolean {
    const grew = this.accumulator.absorb(items, bound, TWINS);
    if (grew) this.audience.version++;
    return grew;
  }

  /** Takes `items` for its own if they are narrower, and tells whether they were. */
  narrow(items: readonly Item[], bound: number): boolean {
    const narrowed = bounded(items, bound, this.lattice);
    if (this.items.every((item) => narrowed.some((other) => this.lattice.includes(other, item)))) return false;
    this.accumulator.reset(narrowed);
    this.audience.version++;
    return true;
  }
}

export class Audience {
  readonly procedures = new Set<number>();
  version = 0;
}

type AnySummary = Summary<Partition>;
type Emission = readonly [AnySummary, Partition];

/**
 * Carries what nodes emit into summaries, and keeps track of the procedures that have not seen the latest ones.
 * Only a node's last visit counts, so what a loop emits before it is narrowed reaches no other thread.
 */
export class Exchange {
  readonly stale = new Set<number>();
  /** While narrowing, summaries are replaced as a whole and take in nothing. */
  private frozen = false;
  private readonly emissions = new Map<number, Map<number, Emission[]>>();
  /** Where each node has its emissions, if it has any. */
  private readonly lists: (Map<number, Emission[]> | undefined)[];
  private readonly summaries = new Set<AnySummary>();

  constructor(nodes: number) {
    this.lists = new Array(nodes).fill(undefined);
  }

  get widened(): boolean {
    return [...this.summaries].some((summary) => summary.widened);
  }

  retract(node: number): void {
    this.lists[node]?.delete(node);
  }

  emit<Item extends Partition>(procedure: number, node: number, summary: Summary<Item>, item: Item): void {
    const byNode = ensure(this.emissions, procedure, () => new Map());
    this.lists[node] = byNode;
    append<number, Emission>(byNode, node, [summary, item]);
  }

  /** Hands on what the nodes of `procedure` last emitted. */
  commit(procedure: number, bound: number): void {
    for (const [summary, items] of this.bySummary([procedure])) this.deliver(summary, items, bound);
  }

  deliver<Item extends Partition>(summary: Summary<Item>, items: readonly Item[], bound: number): void {
    this.summaries.add(summary);
    if (this.frozen || !summary.absorb(items, bound)) return;
    for (const procedure of summary.audience.procedures) this.stale.add(procedure);
  }

  /**
   * Replaces each summary by what was last emitted into it. That was computed from summaries that cover every
   * execution, so it covers them too, and is free of what widening added in one step.
   */
  narrow(bound: number): void {
    this.frozen = true;
    const latest = this.bySummary(this.emissions.keys());
    for (const summary of this.summaries) {
      if (!summary.narrow(latest.get(summary) ?? [], bound)) continue;
      for (const procedure of summary.audience.procedures) this.stale.add(procedure);
    }
  }

  private bySummary(procedures: Iterable<number>): Map<AnySummary, Partition[]> {
    const groups = new Map<AnySummary, Partition[]>();
    for (const procedure of procedures) {
      for (const emitted of this.emissions.get(procedure)?.values() ?? [])
        for (const [summary, item] of emitted) append(groups, summary, item);
    }
    return groups;
  }
}
