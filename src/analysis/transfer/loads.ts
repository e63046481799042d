import { INITIAL, withFact } from '../../concurrency/order/facts.js';
import { type Environment, valueIn } from '../../domains/environment.js';
import { lookup, update } from '../../domains/int-map.js';
import { ofVariable } from '../../domains/linear.js';
import { narrow } from '../../domains/relations.js';
import {
  anyValue,
  clamp,
  includesValue,
  isNothing,
  joinValues,
  meetValues,
  NOTHING,
  type Value,
} from '../../domains/value.js';
import type { Step } from '../../program/graph.js';
import { collect, groupBy, union } from '../../support/collections.js';
import { settle } from '../locks/holds.js';
import type { AnalysisContext } from '../solver/context.js';
import { isVisible } from '../solver/interferences.js';
import { BLANK, readVariable, type State, setVariable, updated } from '../state.js';
import { cellVariable, tempVariable } from '../variables.js';
import { dereferenced } from './assume.js';
import { evaluate } from './evaluate.js';
import { cellsRead } from './locations.js';
import { acquires, Sources } from './sources.js';

type Load = Step & { kind: 'load' };

function settled(state: State, cell: number): State {
  const held = settle(state.held, [cell]);
  return held === state.held ? state : updated(state, { held });
}

/** The transfer function of loads. One of a shared cell splits a partition by the store that it reads. */
export class Loads {
  readonly sources: Sources;
  private readonly writers: Map<number, { readonly node: number }[]>;
  private readonly contested = new Map<number, boolean>();

  constructor(private readonly context: AnalysisContext) {
    this.sources = new Sources(context);
    const { graph, memory } = context.model;
    const writes = [...context.slice].flatMap((node) =>
      graph.nodes[node].step.kind === 'load' ? [] : memory.footprintOf(node).cells.map((cell) => ({ node, cell })),
    );
    this.writers = groupBy(writes, ({ cell }) => cell);
  }

  transfer(before: State, node: number, load: Load): State[] {
    const { context } = this;
    const { memory } = context.model;
    const { cells, readsUntracked } = cellsRead(node, evaluate(load.access.address, before, context), context.model);
    const state = dereferenced(before, load.access.address, context);
    const [cell] = cells;
    if (readsUntracked || cells.length > 1 || !memory.cells[cell].exact) {
      const value = readsUntracked ? anyValue(load.target.type) : this.valueOfAny(state, node, cells);
      return isNothing(value) ? [] : [setVariable(state, tempVariable(load.target.id), { value }, context.pack)];
    }
    if (!memory.cells[cell].shared) return collect([state], (own) => this.readView(own, load, cell));
    const outcomes =
      context.splitsLoads && this.isContested(node, cell)
        ? this.split(state, node, load, cell)
        : this.joined(state, node, cell);
    return collect(outcomes, (outcome) => this.readView(settled(outcome, cell), load, cell));
  }

  /** Whether a store of the slice may race with `node`. If none does, what the node reads is not worth a fact. */
  isContested(node: number, cell: number): boolean {
    const { parallelism, model } = this.context;
    const key = cell * model.graph.nodes.length + node;
    let contested = this.contested.get(key);
    if (contested === undefined) {
      contested = (this.writers.get(cell) ?? []).some((store) => parallelism.mayInterfere(store.node, node));
      this.contested.set(key, contested);
    }
    return contested;
  }

  private valueOfAny(state: State, node: number, cells: readonly number[]): Value {
    const { memory } = this.context.model;
    let value = NOTHING;
    for (const cell of cells) {
      const { type, shared } = memory.cells[cell];
      value = joinValues(value, readVariable(state, cellVariable(memory, cell), type));
      if (shared) value = joinValues(value, clamp(this.sources.joinedForeign(node, cell, state), type));
    }
    return value;
  }

  private readView(state: State, load: Load, cell: number): State | undefined {
    const { pack, model } = this.context;
    const variable = cellVariable(model.memory, cell);
    const value = readVariable(state, variable, load.target.type);
    const measured = { value, form: pack?.has(variable) ? ofVariable(variable) : undefined, copyOf: variable };
    return isNothing(value) ? undefined : setVariable(state, tempVariable(load.target.id), measured, pack);
  }

  private withView(state: State, cell: number, value: Value, origins: readonly number[] | undefined): State {
    const { memory } = this.context.model;
    const view = { value: clamp(value, memory.cells[cell].type) };
    const changed = setVariable(state, cellVariable(memory, cell), view, this.context.pack);
    const traced = update(state.origins, cell, origins);
    return traced === state.origins ? changed : updated(changed, { origins: traced });
  }

  /** The view and every foreign store in one partition. */
  private joined(state: State, node: number, cell: number): State[] {
    const { memory } = this.context.model;
    const foreign = this.sources.joinedForeign(node, cell, state);
    const origins = lookup(state.origins, cell);
    const isOverwritten = origins?.every((origin) => this.sources.standingConflict(node, origin, cell)) ?? false;
    if (isNothing(foreign)) return isOverwritten ? [] : [state];
    const own = isOverwritten ? NOTHING : readVariable(state, cellVariable(memory, cell), memory.cells[cell].type);
    return [this.withView(state, cell, includesValue(own, foreign) ? own : joinValues(own, foreign), undefined)];
  }

  /** One partition for each store that the load may read: Algorithm 3's combinations, formed as they are met. */
  private split(state: State, node: number, load: Load, cell: number): State[] {
    const { context, sources } = this;
    const outcomes = this.keepingView(state, node, cell);
    for (const interference of sources.foreign(node, cell)) {
      if (!isVisible(interference, cell, state.held) || sources.isInView(state, interference, cell)) continue;
      const read = sources.readOf(node, interference.store, cell);
      const release = acquires(load.access.order) ? undefined : sources.releaseOf(interference);
      const acquirable = release === undefined ? state.acquirable : union(state.acquirable, [release]);
      for (const stored of interference.stored.items) {
        context.steps++;
        const facts = context.extend(
          context.order ? sources.pastOf(state, node, interference, stored, cell) : state.facts,
          read,
        );
        if (facts)
          outcomes.push(this.withView(updated(state, { facts, acquirable }), cell, stored.value, [interference.store]));
      }
    }
    return outcomes;
  }

  /** The paper's dummy store: no other thread has written the cell since this one last touched it. */
  private keepingView(state: State, node: number, cell: number): State[] {
    const { context, sources } = this;
    const origins = lookup(state.origins, cell);
    if (!origins) return [state];
    const feasible = origins.filter(
      (origin) => !context.feasibility?.conflictOf(state.facts, sources.readOf(node, origin, cell)),
    );
    return feasible.flatMap((origin) => {
      const facts = withFact(state.facts, sources.readOf(node, origin, cell));
      if (origins.length === 1) return updated(state, { facts });
      const environment = this.narrowedTo(state, node, origin, cell);
      return environment ? updated(state, { environment, facts, origins: update(state.origins, cell, [origin]) }) : [];
    });
  }

  /** Of a view that merged several stores, the part that came from `origin`, if that is not the thread's own. */
  private narrowedTo({ environment }: State, node: number, origin: number, cell: number): Environment | undefined {
    const { context } = this;
    const { graph, memory } = context.model;
    const variable = cellVariable(memory, cell);
    const view = valueIn(environment, variable);
    if (!view || (origin !== INITIAL && graph.nodes[origin].thread === graph.nodes[node].thread)) return environment;
    const stored = context.interferences
      .on(cell)
      .all.flatMap((other) => (other.store === origin && !other.publication ? other.stored.items : []));
    const values =
      origin === INITIAL
        ? memory.cells[cell].initial?.map((part) => evaluate(part, BLANK, context))
        : stored.map(({ value }) => value);
    return values?.length ? narrow(environment, variable, meetValues(view, values.reduce(joinValues))) : environment;
  }
}
