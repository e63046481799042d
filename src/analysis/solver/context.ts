import { type Fact, type Facts, FactTable, INITIAL, NO_CELL, withFact } from '../../concurrency/order/facts.js';
import { Feasibility } from '../../concurrency/order/feasibility.js';
import type { ProgramOrder } from '../../concurrency/order/program-order.js';
import { Parallelism } from '../../concurrency/parallelism.js';
import type { Pack } from '../../domains/environment.js';
import type { Flow } from '../../program/flow.js';
import type { ProgramModel } from '../../program/model.js';
import type { Slice } from '../../slice/slice.js';
import { ensure } from '../../support/collections.js';
import { FEW_VALUES, HURRY } from '../limits.js';
import { UnpublishedTable } from '../locks/unpublished.js';
import { type State, stateLattice } from '../state.js';
import type { Ghosts } from './ghosts.js';
import { Interferences } from './interferences.js';
import type { Lattice, Partition } from './partitions.js';
import { type Dependents, GlobalUnknown, SideEffects } from './side-effects.js';
import { thresholdsIn, wideningWith } from './widening.js';

/** What a run assumes and checks as it goes: the lock invariants, or that a cell is a lock word. */
export type Guess = 'lock invariants' | number;

/** How precisely one run of the analysis works. */
export interface Precision {
  /** The partitions kept at a node. With 1, a load joins its sources, as in Algorithm 2. */
  readonly bound: number;
  /** A load splits a partition by the store that it reads, if the bound allows. */
  readonly splitsLoads: boolean;
  /** Rules out infeasible sources, as in Algorithm 4. */
  readonly order: ProgramOrder | undefined;
  readonly pack: Pack;
  /** When this many steps are spent, the bound drops to 1. */
  readonly budget: number;
  readonly distrusted: ReadonlySet<Guess>;
  readonly ghosts: readonly Ghosts[];
}

/** Everything that one fixpoint over one slice shares. */
export class AnalysisContext {
  readonly pack: Pack;
  readonly order: ProgramOrder | undefined;
  readonly parallelism: Parallelism;
  readonly ghosts: readonly Ghosts[];
  readonly facts = new FactTable();
  readonly unpublished = new UnpublishedTable();
  /** The cells that the slice accesses with an order weaker than `seq_cst`. */
  readonly weakCells: ReadonlySet<number>;
  readonly feasibility: Feasibility | undefined;
  readonly sideEffects: SideEffects;
  readonly interferences: Interferences;
  readonly states: Lattice<State>;
  /** The partitions that reached each node on its last visit. */
  readonly arrivals: (readonly State[] | undefined)[];
  /** The guesses that this run has shown to be wrong. Its results are then void. */
  readonly refuted = new Set<Guess>();
  steps = 0;
  /** Some node has had as many partitions as it may. Otherwise a higher bound would change nothing. */
  isCrowded = false;
  /** For global unknowns: small sets of values stay exact. */
  readonly patientStates: Lattice<State>;
  private readonly unknowns = new Map<number | string, GlobalUnknown<State>>();

  /** `flow` may leave out dead nodes, and `slice` lies within it. */
  constructor(
    readonly model: ProgramModel,
    readonly flow: Flow,
    readonly slice: Slice,
    private readonly precision: Precision,
  ) {
    this.sideEffects = new SideEffects(model.graph.nodes.length);
    this.pack = precision.pack;
    this.order = precision.order;
    this.ghosts = precision.ghosts;
    this.parallelism = new Parallelism(flow, this.order);
    this.weakCells = weakCellsIn(model, slice);
    this.feasibility = this.order && new Feasibility(this.order, (cell) => this.weakCells.has(cell));
    const thresholds = thresholdsIn(
      model,
      slice,
      this.pack !== undefined,
      this.ghosts.flatMap(({ links }) => links),
    );
    const patient = wideningWith(thresholds, FEW_VALUES, () => this.work > HURRY * precision.budget);
    this.states = stateLattice(
      this.pack,
      wideningWith(thresholds, 0n, () => this.work > HURRY * precision.budget),
    );
    this.patientStates = stateLattice(this.pack, patient);
    this.interferences = new Interferences(model.memory, patient, precision.bound > 1);
    this.arrivals = new Array(model.graph.nodes.length).fill(undefined);
  }

  get isSpent(): boolean {
    return this.work > this.precision.budget;
  }

  private get work(): number {
    return this.steps + (this.feasibility?.work ?? 0);
  }

  get bound(): number {
    return this.isSpent ? 1 : this.precision.bound;
  }

  get splitsLoads(): boolean {
    return this.precision.splitsLoads && this.bound > 1;
  }

  trusts(guess: Guess): boolean {
    return !this.precision.distrusted.has(guess);
  }

  /** The states that arrive at an entry, an exit or a relay, or that an unlock leaves behind for `lock`. */
  unknownAt(node: number, lock?: number, dependents?: Dependents): GlobalUnknown<State> {
    return ensure(
      this.unknowns,
      lock === undefined ? node : `${node} ${lock}`,
      () => new GlobalUnknown(this.patientStates, dependents),
    );
  }

  /** The items of `unknown`. The procedure of `node` is analysed again when they change. */
  consult<Item extends Partition>(node: number, unknown: GlobalUnknown<Item>): readonly Item[] {
    unknown.dependents.procedures.add(this.model.graph.nodes[node].procedure);
    return unknown.items;
  }

  emit<Item extends Partition>(node: number, unknown: GlobalUnknown<Item>, item: Item): void {
    this.sideEffects.emit(this.model.graph.nodes[node].procedure, node, unknown, item);
  }

  /** `past` and then `fact`, or undefined if no execution has them all. Without an order, facts only name partitions. */
  extend(past: Facts, fact: Fact): Facts | undefined {
    return this.feasibility?.conflictOf(past, fact) ? undefined : withFact(past, fact);
  }

  hasRun(node: number): Fact {
    return this.facts.get(node, INITIAL, NO_CELL, true);
  }

  /** The fact that a run of `earlier` happened before this run of `later`. */
  synchronisation(later: number, earlier: number): Fact {
    return this.facts.get(later, earlier, NO_CELL, true);
  }
}

function weakCellsIn({ graph, memory }: ProgramModel, slice: Slice): Set<number> {
  const weak = new Set<number>();
  for (const node of slice) {
    const { step } = graph.nodes[node];
    if (!('access' in step) || step.access.order === 'plain' || step.access.order === 'seq_cst') continue;
    for (const cell of memory.footprintOf(node).cells) weak.add(cell);
  }
  return weak;
}
