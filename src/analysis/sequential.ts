import type { Element, Loop } from '../support/loops.js';
import { dyingTemps } from './liveness.js';
import { Accumulator, bounded } from './partitions.js';
import type { Run } from './run.js';
import type { Edge, Shapes } from './shapes.js';
import { forgetVariables, type State } from './state.js';
import type { Transfer } from './transfer.js';

type States = readonly State[];

interface StableHead {
  readonly states: States;
  /** The loop's nodes were last visited from these states, and not from narrowed ones. */
  readonly isCurrent: boolean;
}

const UNREACHED: States = [];

/** A loop starts afresh on each entry only this deep into a nest, since each level multiplies the work. */
const MAX_RESTARTED_HEIGHT = 2;

/** How many partitions of a loop's head may have the same facts: its first rounds stay apart from the rest. */
const PEELED_ROUNDS = 3;

/** The paper's Algorithm 1, over one procedure in weak topological order, with widening and narrowing at loop heads. */
export class SequentialInterpreter {
  private readonly leaving: (readonly States[] | undefined)[];
  private readonly dying: readonly (readonly number[] | undefined)[];

  constructor(
    private readonly run: Run,
    private readonly shapes: Shapes,
    private readonly transfer: Transfer,
  ) {
    this.leaving = new Array(run.model.graph.nodes.length).fill(undefined);
    this.dying = dyingTemps(run, shapes);
  }

  analyse(procedure: number, entering: States): void {
    const { entry } = this.run.model.graph.procedures[procedure];
    const [, ...rest] = this.shapes.orderOf(procedure);
    this.visit(entry, this.prepare(entry, entering));
    this.visitAll(rest, new Map());
  }

  /** `heads` has the stable state of each loop that this analysis of the procedure has been through. */
  private visitAll(elements: readonly Element[], heads: Map<Loop, StableHead>): void {
    for (const element of elements) {
      if (typeof element === 'number') this.visit(element, this.gather(element, this.shapes.edgesInto(element)));
      else this.stabilise(element, heads);
    }
  }

  private stabilise(loop: Loop, heads: Map<Loop, StableHead>): void {
    const { run } = this;
    const { entering, returning, hasOneEntry } = this.shapes.edgesOf(loop);
    const first = this.gather(loop.head, entering);
    const restarts = loop.height <= MAX_RESTARTED_HEIGHT && !run.isSpent;
    const earlier = restarts ? undefined : heads.get(loop);
    const previous = earlier?.states;
    const isKnown = (state: State): boolean => previous?.some((known) => run.states.includes(known, state)) ?? false;
    if (earlier?.isCurrent && hasOneEntry && first.every(isKnown)) return;

    const head = new Accumulator(run.states, run.bound > 1 ? 1 : 0);
    head.reset(previous ? bounded([...previous, ...first], run.bound, run.states) : first);
    const round = (states: States): States => {
      this.visit(loop.head, states);
      this.visitAll(loop.body, heads);
      return this.gather(loop.head, returning);
    };
    let again = round(head.items);
    while (head.absorb(again, run.bound, PEELED_ROUNDS)) again = round(head.items);
    heads.set(loop, { states: head.items, isCurrent: true });
    if (previous || !head.widened || run.isSpent) return;

    const narrowed = bounded([...first, ...again], run.bound, run.states);
    const isSame = head.items.every((state) => narrowed.some((other) => run.states.includes(other, state)));
    if (isSame) return;
    round(narrowed);
    heads.set(loop, { states: head.items, isCurrent: false });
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
    const { run } = this;
    if (states.length === 0 || run.flow.rank[node] < 0) return UNREACHED;
    const dying = this.dying[node];
    const live = dying ? states.map((state) => forgetVariables(state, dying)) : states;
    return merges || dying || live.length > run.bound ? bounded(live, run.bound, run.states) : live;
  }

  private visit(node: number, states: States): void {
    const { run, transfer } = this;
    if (states.length === 0 && run.arrivals[node] === undefined) return;
    run.arrivals[node] = states.length > 0 ? states : undefined;
    run.exchange.retract(node);
    this.leaving[node] = states.length > 0 ? transfer.apply(node, states) : undefined;
  }
}
