import { expressionsOf } from '../../program/graph.js';
import { ensure } from '../../support/collections.js';
import type { Loop } from '../../support/loops.js';
import { PEELED_ROUNDS } from '../limits.js';
import { forgetVariables, type State } from '../state.js';
import type { Transfer } from '../transfer/transfer.js';
import type { AnalysisContext } from './context.js';
import { dyingTemps } from './liveness.js';
import type { Equations, LoopHead } from './loop-solver.js';
import { solveInOrder } from './loop-solver.js';
import { Accumulator, bounded } from './partitions.js';
import type { Edge, ProcedureGraphs } from './procedure-graphs.js';

type States = readonly State[];

interface StableHead {
  readonly states: States;
  /** The loop's nodes were last visited from these states, and not from narrowed ones. */
  readonly isCurrent: boolean;
}

const UNREACHED: States = [];

/** The paper's Algorithm 1: the equations of one procedure, under the interferences so far. */
export class SequentialInterpreter implements Equations {
  /** The stable state of each loop that the latest analysis of its procedure has been through. */
  private readonly heads = new Map<number, Map<Loop, StableHead>>();
  private readonly leaving: (readonly States[] | undefined)[];
  private readonly dying: readonly (readonly number[] | undefined)[];

  constructor(
    private readonly context: AnalysisContext,
    private readonly graphs: ProcedureGraphs,
    private readonly transfer: Transfer,
  ) {
    this.leaving = new Array(context.model.graph.nodes.length).fill(undefined);
    this.dying = dyingTemps(context.flow, context.slice, graphs, expressionsOf);
  }

  analyse(procedure: number, entering: States): void {
    const { entry } = this.context.model.graph.procedures[procedure];
    const [, ...rest] = this.graphs.orderOf(procedure);
    this.visit(entry, this.prepare(entry, entering));
    this.heads.delete(procedure);
    solveInOrder(rest, this);
  }

  /** A spent budget merges partitions, and the analysis goes on. */
  isAbandoned(): boolean {
    return false;
  }

  arrivingAt(node: number): States {
    return this.gather(node, this.graphs.edgesInto(node));
  }

  enter(loop: Loop, restarts: boolean): LoopHead | undefined {
    const { context } = this;
    const lattice = context.states;
    const heads = ensure(this.heads, context.model.graph.nodes[loop.head].procedure, () => new Map<Loop, StableHead>());
    const { entering, returning, hasOneEntry } = this.graphs.edgesOf(loop);
    const covers = (outer: States, inner: States): boolean =>
      inner.every((state) => outer.some((other) => lattice.includes(other, state)));
    const first = this.gather(loop.head, entering);
    const earlier = restarts && !context.isSpent ? undefined : heads.get(loop);
    if (earlier?.isCurrent && hasOneEntry && covers(earlier.states, first)) return undefined;

    const head = new Accumulator(lattice, context.bound > 1 ? 1 : 0);
    head.reset(earlier ? bounded([...earlier.states, ...first], context.bound, lattice) : first);
    return {
      states: () => head.items,
      returning: () => this.gather(loop.head, returning),
      absorb: (incoming) => head.absorb(incoming, context.bound, PEELED_ROUNDS),
      finish: (returned) => {
        const mayGain = !earlier && head.widened && !context.isSpent;
        const narrowed = mayGain ? bounded([...first, ...returned], context.bound, lattice) : undefined;
        const isCurrent = !narrowed || covers(narrowed, head.items);
        heads.set(loop, { states: head.items, isCurrent });
        return isCurrent ? undefined : narrowed;
      },
    };
  }

  private gather(node: number, edges: readonly Edge[]): States {
    if (edges.length === 1) return this.prepare(node, this.leaving[edges[0].from]?.[edges[0].index] ?? UNREACHED);
    let states = UNREACHED;
    let merges = false;
    for (const { from, index } of edges) {
      const arriving = this.leaving[from]?.[index] ?? UNREACHED;
      if (arriving === states || arriving.length === 0) continue;
      merges = states.length > 0;
      states = merges ? states.concat(arriving) : arriving;
    }
    return this.prepare(node, states, merges);
  }

  private prepare(node: number, states: States, merges = false): States {
    const { context } = this;
    if (states.length === 0 || context.flow.rank[node] < 0) return UNREACHED;
    context.isCrowded ||= states.length >= context.bound;
    const dying = this.dying[node];
    const live = dying ? states.map((state) => forgetVariables(state, dying)) : states;
    return merges || dying || live.length > context.bound ? bounded(live, context.bound, context.states) : live;
  }

  visit(node: number, states: States): void {
    const { context, transfer } = this;
    if (states.length === 0 && context.arrivals[node] === undefined) return;
    context.isCrowded ||= states.length >= context.bound;
    context.arrivals[node] = states.length > 0 ? states : undefined;
    context.sideEffects.retract(node);
    this.leaving[node] = states.length > 0 ? transfer.apply(node, states) : undefined;
  }
}
