import type { Step } from '../../program/graph.js';
import { allExpressionsOf } from '../../program/graph.js';
import type { ProgramModel } from '../../program/model.js';
import { reachableFrom } from '../../support/components.js';
import type { Element, Loop } from '../../support/loops.js';
import type { GlobalInvariants } from '../solver/global-invariants.js';
import { dyingTemps } from '../solver/liveness.js';
import type { ProcedureGraphs } from '../solver/procedure-graphs.js';

/** The part of the program that a fixpoint has reached, for the dataflow analyses that refine it. */
export class ReachedGraph {
  readonly model: ProgramModel;
  /** In weak topological order, procedure by procedure. */
  readonly nodes: number[] = [];
  readonly loops = new Map<number, Loop>();
  /** The variables of the temporaries that are last needed just before each node. */
  readonly dying: readonly (readonly number[] | undefined)[];
  private readonly accompanied: ReadonlySet<number>;

  constructor(
    readonly invariants: GlobalInvariants,
    graphs: ProcedureGraphs,
  ) {
    this.model = invariants.context.model;
    const { graph, flow } = this.model;
    const add = (element: Element): void => {
      const node = typeof element === 'number' ? element : element.head;
      if (this.has(node)) this.nodes.push(node);
      if (typeof element === 'number') return;
      this.loops.set(node, element);
      element.body.forEach(add);
    };
    for (const procedure of graph.procedures.keys()) graphs.orderOf(procedure).forEach(add);
    this.dying = dyingTemps(flow, this.nodes, graphs, allExpressionsOf);
    const spawns = graph.threads.flatMap((_, thread) => flow.spawnsOf(thread));
    this.accompanied = reachableFrom(spawns, flow.successors);
  }

  has(node: number): boolean {
    return this.invariants.isSeen(node) && this.invariants.mayRun(node);
  }

  stepAt(node: number): Step {
    return this.model.graph.nodes[node].step;
  }

  /** The nodes of its procedure that may follow `node`, each with the index of its edge. */
  successorsOf(node: number): (readonly [number, number])[] {
    const { step, next } = this.model.graph.nodes[node];
    if (step.kind === 'fail' && step.aborts) return [];
    return [...next.entries()].filter(([, successor]) => this.has(successor));
  }

  /** Whether control comes to `node` from outside its procedure. */
  isEntry(node: number): boolean {
    const { procedure, step } = this.model.graph.nodes[node];
    return step.kind === 'catch' || this.model.graph.procedures[procedure].entry === node;
  }

  /** Whether no other thread has been started when `node` runs. */
  isAlone(node: number): boolean {
    return this.model.graph.nodes[node].thread === 0 && !this.accompanied.has(node);
  }

  /** The procedures that may run a step of one of these kinds, themselves or in a call. */
  proceduresWith(...kinds: readonly Step['kind'][]): ReadonlySet<number> {
    return this.invariants.proceduresAround(this.nodes.filter((node) => kinds.includes(this.stepAt(node).kind)));
  }
}

/** A forward analysis whose facts can weaken only finitely often, and so need no widening. */
export class Dataflow<Knowledge> {
  private readonly known = new Map<number, Knowledge>();
  private readonly pending = new Set<number>();

  /** `merge` returns its first argument if that covers the second. */
  constructor(
    private readonly graph: ReachedGraph,
    private readonly merge: (known: Knowledge, incoming: Knowledge) => Knowledge,
  ) {}

  at(node: number): Knowledge | undefined {
    return this.known.get(node);
  }

  /** Tells whether that changed what is known on arrival at `node`. */
  deliver(node: number, incoming: Knowledge): boolean {
    const known = this.known.get(node);
    const merged = known === undefined ? incoming : this.merge(known, incoming);
    if (merged === known) return false;
    this.known.set(node, merged);
    this.pending.add(node);
    return true;
  }

  revisit(node: number): void {
    if (this.known.has(node)) this.pending.add(node);
  }

  /** The last visit of each node is with all that is finally known there. */
  solve(visit: (node: number, known: Knowledge) => void): void {
    for (let isStable = false; !isStable; ) {
      isStable = true;
      for (const node of this.graph.nodes) {
        const known = this.pending.delete(node) ? this.known.get(node) : undefined;
        if (known === undefined) continue;
        isStable = false;
        visit(node, known);
      }
    }
  }
}
