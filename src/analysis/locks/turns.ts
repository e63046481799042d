import { lockAt } from '../../concurrency/locks.js';
import { type Generations, generationsOf } from '../../concurrency/order/generations.js';
import { append } from '../../support/collections.js';
import type { AnalysisContext } from '../solver/context.js';
import type { State } from '../state.js';
import { holding, publish } from './locking.js';

type Turn = Generations & { readonly lock: number };

/**
 * A parent that joins each generation of a thread before it starts the next takes turns with them, as if they shared
 * a read-write lock: the parent holds it while none runs, and each of them from its start to its end.
 */
export class Turns {
  private readonly turns: Turn[] = [];
  private readonly regained = new Map<number, { readonly turn: Turn; readonly edge: number }[]>();

  constructor(private readonly context: AnalysisContext) {
    const { graph, memory } = context.model;
    for (const generations of context.order ? generationsOf(context.order, memory) : []) {
      const lock = lockAt(graph.threads[generations.thread].handle, 0);
      if (lock === undefined || !context.slice.has(generations.spawn)) continue;
      const turn = { ...generations, lock };
      this.turns.push(turn);
      for (const { node, edge } of turn.ends) append(this.regained, node, { turn, edge });
    }
  }

  atStart(state: State, thread: number): State {
    return this.involving(thread).reduce(
      (result, { lock, parent, isSerial }) =>
        holding(result, { lock, exclusive: parent === thread || isSerial }, undefined),
      state,
    );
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

  private involving(thread: number): Turn[] {
    return this.turns.filter((turn) => turn.thread === thread || turn.parent === thread);
  }
}
