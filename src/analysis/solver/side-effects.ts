import { append, ensure } from '../../support/collections.js';
import { MAX_TWINS, WIDENING_DELAY } from '../limits.js';
import { Accumulator, bounded, type Lattice, type Partition } from './partitions.js';

/**
 * What some nodes hand to others outside their procedure: the values of a store, the states at an entry or exit. It is
 * a global unknown of a side-effecting constraint system, as in Apinis, Seidl and Vojdani.
 */
export class GlobalUnknown<Item extends Partition> {
  private readonly accumulator: Accumulator<Item>;

  constructor(
    private readonly lattice: Lattice<Item>,
    /** Who must be analysed again when it changes. Unknowns may share one. */
    readonly dependents: Dependents = new Dependents(),
  ) {
    this.accumulator = new Accumulator(lattice, WIDENING_DELAY);
  }

  get items(): readonly Item[] {
    return this.accumulator.items;
  }

  get widened(): boolean {
    return this.accumulator.widened;
  }

  absorb(items: readonly Item[], bound: number): boolean {
    const grew = this.accumulator.absorb(items, bound, MAX_TWINS);
    if (grew) this.dependents.version++;
    return grew;
  }

  /** Takes `items` for its own if they are narrower, and tells whether they were. */
  narrow(items: readonly Item[], bound: number): boolean {
    const narrowed = bounded(items, bound, this.lattice);
    if (this.items.every((item) => narrowed.some((other) => this.lattice.includes(other, item)))) return false;
    this.accumulator.reset(narrowed);
    this.dependents.version++;
    return true;
  }
}

export class Dependents {
  readonly procedures = new Set<number>();
  version = 0;
}

type AnyUnknown = GlobalUnknown<Partition>;
type Emission = readonly [AnyUnknown, Partition];

/**
 * Carries what nodes emit into unknowns, and keeps track of the procedures that have not seen the latest ones.
 * Only a node's last visit counts, so what a loop emits before it is narrowed reaches no other thread.
 */
export class SideEffects {
  readonly stale = new Set<number>();
  /** While narrowing, unknowns are replaced as a whole and take in nothing. */
  private frozen = false;
  private readonly emissions = new Map<number, Map<number, Emission[]>>();
  /** Where each node has its emissions, if it has any. */
  private readonly lists: (Map<number, Emission[]> | undefined)[];
  private readonly unknowns = new Set<AnyUnknown>();

  constructor(nodes: number) {
    this.lists = new Array(nodes).fill(undefined);
  }

  get widened(): boolean {
    return [...this.unknowns].some((unknown) => unknown.widened);
  }

  retract(node: number): void {
    this.lists[node]?.delete(node);
  }

  emit<Item extends Partition>(procedure: number, node: number, unknown: GlobalUnknown<Item>, item: Item): void {
    const byNode = ensure(this.emissions, procedure, () => new Map());
    this.lists[node] = byNode;
    append<number, Emission>(byNode, node, [unknown, item]);
  }

  /** Hands on what the nodes of `procedure` last emitted. */
  commit(procedure: number, bound: number): void {
    for (const [unknown, items] of this.byUnknown([procedure])) this.deliver(unknown, items, bound);
  }

  deliver<Item extends Partition>(unknown: GlobalUnknown<Item>, items: readonly Item[], bound: number): void {
    this.unknowns.add(unknown);
    if (this.frozen || !unknown.absorb(items, bound)) return;
    for (const procedure of unknown.dependents.procedures) this.stale.add(procedure);
  }

  /**
   * Replaces each unknown by what was last emitted into it. That was computed from unknowns that cover every
   * execution, so it covers them too, and is free of what widening added in one step.
   */
  narrow(bound: number): void {
    this.frozen = true;
    const latest = this.byUnknown(this.emissions.keys());
    for (const unknown of this.unknowns) {
      if (!unknown.narrow(latest.get(unknown) ?? [], bound)) continue;
      for (const procedure of unknown.dependents.procedures) this.stale.add(procedure);
    }
  }

  private byUnknown(procedures: Iterable<number>): Map<AnyUnknown, Partition[]> {
    const groups = new Map<AnyUnknown, Partition[]>();
    for (const procedure of procedures) {
      for (const emitted of this.emissions.get(procedure)?.values() ?? [])
        for (const [unknown, item] of emitted) append(groups, unknown, item);
    }
    return groups;
  }
}
