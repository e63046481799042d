import { type Fact, type Facts, INITIAL, withFact } from '../../concurrency/order/facts.js';
import type { Contradiction } from '../../concurrency/order/feasibility.js';
import { lookup } from '../../domains/int-map.js';
import { joinValues, NOTHING, type Value } from '../../domains/value.js';
import type { MemoryOrder } from '../../ir/instruction.js';
import { ensure, union } from '../../support/collections.js';
import type { Held } from '../locks/holds.js';
import type { AnalysisContext } from '../solver/context.js';
import {
  type CellInterferences,
  type Interference,
  isVisible,
  type Stored,
  seeTheSame,
} from '../solver/interferences.js';
import type { State } from '../state.js';

const ACQUIRING: ReadonlySet<MemoryOrder> = new Set(['plain', 'acquire', 'acq_rel', 'seq_cst']);
const RELEASING: ReadonlySet<MemoryOrder> = new Set(['plain', 'release', 'acq_rel', 'seq_cst']);

export const acquires = (order: MemoryOrder): boolean => ACQUIRING.has(order);
export const releases = (order: MemoryOrder): boolean => RELEASING.has(order);

/** The stores of other threads that one load may read from one cell, whatever its state. */
interface Candidates {
  readonly source: CellInterferences;
  readonly interferences: Interference[];
  /** How many of the cell's interferences have been looked at. */
  examined: number;
  /** Their join as last computed, and for which version of them and which locks. */
  joined: { readonly version: number; readonly held: readonly Held[]; readonly value: Value } | undefined;
}

/** Finds the stores that a load of a shared cell may read. */
export class Sources {
  private readonly candidates = new Map<number, Candidates>();

  constructor(private readonly context: AnalysisContext) {}

  /** The paper's `LIs`, less what the order that every execution has rules out. */
  foreign(load: number, cell: number): readonly Interference[] {
    return this.candidatesOf(load, cell).interferences;
  }

  /** The join of all that other threads may show `load`, as in Algorithm 2 and for the paper's loads in loops. */
  joinedForeign(load: number, cell: number, { held }: State): Value {
    const candidates = this.candidatesOf(load, cell);
    if (candidates.interferences.length === 0) return NOTHING;
    const { version } = candidates.source.dependents;
    if (candidates.joined?.version !== version || !seeTheSame(candidates.joined.held, held, cell)) {
      let value = NOTHING;
      for (const interference of candidates.interferences) {
        if (!isVisible(interference, cell, held)) continue;
        for (const stored of interference.stored.items) value = joinValues(value, stored.value);
      }
      candidates.joined = { version, held, value };
    }
    return candidates.joined.value;
  }

  /** Why `load` can never read `store`, or undefined if it may. A store of its own thread is in its view instead. */
  standingConflict(load: number, store: number, cell: number): Contradiction | undefined {
    const { parallelism, feasibility, model } = this.context;
    if (parallelism.mustPrecede(load, store)) return 'program order';
    return model.memory.cells[cell].exact ? feasibility?.conflictOf([], this.readOf(load, store, cell)) : undefined;
  }

  /** The fact that `reader`, a load or the store that completes an update, takes `cell` from `source`. */
  readOf(reader: number, source: number, cell: number): Fact {
    const { step } = this.context.model.graph.nodes[reader];
    const order = this.orderOf(reader);
    // The store of an update says nothing of how its load was ordered.
    const isOrdered = step.kind === 'load' ? acquires(order) : order === 'seq_cst';
    return this.context.facts.get(reader, source, cell, isOrdered && releases(this.orderOf(source)));
  }

  /** Whether reading `interference` would only repeat what the view holds: its store runs once, and was read already. */
  isInView(state: State, interference: Interference, cell: number): boolean {
    const origins = lookup(state.origins, cell);
    return (
      origins?.length === 1 && origins[0] === interference.store && (this.context.order?.runsOnce(origins[0]) ?? false)
    );
  }

  /** All that has happened if `load` reads `stored`, but for the read itself. */
  pastOf(state: State, load: number, interference: Interference, stored: Stored, cell: number): Facts {
    const { context } = this;
    const { publication, store } = interference;
    if (publication) return withFact(union(stored.facts, state.facts), context.hasRun(publication.unlock));
    if (this.readOf(load, store, cell).synchronises) return union(stored.facts, state.facts);
    // Without synchronisation only the cell's own history comes along.
    const history = stored.facts.flatMap((fact) =>
      fact.cell === cell ? context.facts.get(fact.reader, fact.source, cell, false) : [],
    );
    const release = this.releaseOf(interference);
    const past = union(history, state.facts);
    return release !== undefined && acquires(this.orderOf(load)) ? withFact(past, context.hasRun(release)) : past;
  }

  /** The node whose past a reader of `interference` can acquire: the store, or a release fence before it. */
  releaseOf({ store, releaseFence }: Interference): number | undefined {
    return releases(this.orderOf(store)) ? store : releaseFence;
  }

  private orderOf(node: number): MemoryOrder {
    const step = node === INITIAL ? undefined : this.context.model.graph.nodes[node].step;
    return step && 'access' in step ? step.access.order : 'plain';
  }

  private candidatesOf(load: number, cell: number): Candidates {
    const { context } = this;
    const { nodes } = context.model.graph;
    const { thread, procedure } = nodes[load];
    // Without an order, all the loads of a thread have the same candidates.
    const key = cell * nodes.length + (context.order ? load : context.flow.entryOf(thread));
    const candidates = ensure(this.candidates, key, () => ({
      source: context.interferences.on(cell),
      interferences: [],
      examined: 0,
      joined: undefined,
    }));
    const { all, dependents } = candidates.source;
    dependents.procedures.add(procedure);
    for (; candidates.examined < all.length; candidates.examined++) {
      const interference = all[candidates.examined];
      const { store } = interference;
      if (context.parallelism.mayInterfere(store, load) && !this.standingConflict(load, store, cell))
        candidates.interferences.push(interference);
    }
    return candidates;
  }
}
