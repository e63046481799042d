import type { Guard } from '../../concurrency/locks.js';
import { lockAt } from '../../concurrency/locks.js';
import { type Generations, generationsOf } from '../../concurrency/order/generations.js';
import type { ProgramOrder } from '../../concurrency/order/program-order.js';
import type { ProgramModel } from '../../program/model.js';
import type { Slice } from '../../slice/slice.js';
import { append, collect } from '../../support/collections.js';
import type { AnalysisContext } from '../solver/context.js';
import type { State } from '../state.js';
import { holding, publish } from './locking.js';

export type Turn = Generations & { readonly lock: number };

export function turnsIn(order: ProgramOrder, { graph, memory }: ProgramModel, slice: Slice): Turn[] {
  const started = generationsOf(order, memory, (spawn) => slice.has(spawn));
  return collect(started, (generations) => {
    const lock = lockAt(graph.threads[generations.thread].handle, 0);
    return lock === undefined ? undefined : { ...generations, lock };
  });
}

export function turnsAtStart(turns: readonly Turn[], thread: number): Guard[] {
  return turns
    .filter((turn) => turn.thread === thread || turn.parent === thread)
    .map(({ lock, parent, isSerial }) => ({ lock, exclusive: parent === thread || isSerial }));
}

/**
 * A parent that joins each generation of a thread before it starts the next takes turns with them, as if they shared
 * a read-write lock: the parent holds it while none runs, and each of them from its start to its end.
 */
export class Turns {
  private readonly turns: readonly Turn[];
  private readonly regained = new Map<number, { readonly turn: Turn; readonly edge: number }[]>();

  constructor(private readonly context: AnalysisContext) {
    this.turns = context.order ? turnsIn(context.order, context.model, context.slice) : [];
    for (const turn of this.turns) for (const { node, edge } of turn.ends) append(this.regained, node, { turn, edge });
  }

  atStart(state: State, thread: number): State {
    return turnsAtStart(this.turns, thread).reduce((result, guard) => holding(result, guard, undefined), state);
  }

  beforeSpawn(state: State, node: number): State {
    const turn = this.turns.find(({ spawn }) => spawn === node);
    return turn ? publish(state, node, turn.lock, this.context) : state;
  }

  /** `leaving`, with the parent's turn taken on each edge that ends a generation. */
  after(node: number, leaving: (readonly State[])[]): (readonly State[])[] {
    if (this.turns.length === 0) return leaving;
    for (const { turn, edge } of this.regained.get(node) ?? []) {
      leaving[edge] = leaving[edge].map((state) => holding(state, { lock: turn.lock, exclusive: true }, undefined));
    }
    return leaving;
  }
}
