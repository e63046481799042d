import type { Guard } from '../../concurrency/locks.js';
import { lockAt } from '../../concurrency/locks.js';
import type { ProgramOrder } from '../../concurrency/order/program-order.js';
import type { Locksets } from '../../concurrency/parallelism.js';
import { Parallelism } from '../../concurrency/parallelism.js';
import { isNothing, joinValues, type Value } from '../../domains/value.js';
import type { Temp } from '../../ir/instruction.js';
import type { Graph } from '../../program/graph.js';
import { append, ensure } from '../../support/collections.js';
import { reachableFrom } from '../../support/components.js';
import { type Loop, loopsIn } from '../../support/loops.js';
import type { Held } from '../locks/holds.js';
import { readVariable, valueOver } from '../state.js';
import { cellVariable } from '../variables.js';
import type { AnalysisContext } from './context.js';
import type { Edge, ProcedureGraphs } from './procedure-graphs.js';
import { heldAt } from './results.js';

/** What a fixpoint over all threads has shown of every execution, for the analyses that build on it. */
export class GlobalInvariants {
  readonly graph: Graph;
  readonly locksets: Locksets = { heldAt: (node) => this.guardsAt(node), covers: (node) => this.isSeen(node) };
  readonly parallelism: Parallelism;
  private readonly calls = new Map<number, number[]>();
  /** The threads whose start the slice leaves out. The run says nothing of them. */
  private readonly unseen: ReadonlySet<number>;
  /** The locks of the library. A slice has all their unlocks, which it need not of a lock that the run inferred. */
  private readonly mutexes = new Set<number | undefined>();
  private readonly guards: (readonly Guard[] | undefined)[];
  private readonly edges: (readonly Edge[] | undefined)[];
  private readonly loops = new Map<number, readonly Loop[]>();
  readonly unlocking: ReadonlySet<number>;

  constructor(
    readonly context: AnalysisContext,
    private readonly graphs: ProcedureGraphs,
    order: ProgramOrder | undefined = context.order,
  ) {
    const { graph, memory } = context.model;
    this.graph = graph;
    this.guards = new Array(graph.nodes.length).fill(undefined);
    this.edges = new Array(graph.nodes.length).fill(undefined);
    const children = new Map<number, number[]>();
    const skipped: number[] = [];
    const unlocks: number[] = [];
    for (const [node, { step, thread }] of graph.nodes.entries()) {
      if (step.kind === 'spawn') append(children, thread, step.thread);
      if (!context.arrivals[node]) continue;
      if (step.kind === 'spawn' && !context.slice.has(node)) skipped.push(step.thread);
      if (step.kind === 'call') append(this.calls, step.procedure, node);
      if (step.kind === 'unlock') unlocks.push(node);
      if (step.kind !== 'lock') continue;
      for (const { object, region } of memory.footprintOf(node).targets) this.mutexes.add(lockAt(object, region.low));
    }
    this.unseen = reachableFrom(skipped, (thread) => children.get(thread) ?? []);
    this.unlocking = this.proceduresAround(unlocks);
    this.parallelism = new Parallelism(order?.flow ?? context.flow, order, this.locksets);
  }

  isSeen(node: number): boolean {
    return !this.unseen.has(this.graph.nodes[node].thread);
  }

  mayRun(node: number): boolean {
    return this.context.arrivals[node] !== undefined || !this.isSeen(node);
  }

  /** The edges by which control may come to `node` within its procedure. */
  edgesInto(node: number): readonly Edge[] {
    this.edges[node] ??= this.graphs.edgesInto(node).filter(this.isTaken);
    return this.edges[node];
  }

  private readonly isTaken = ({ from }: Edge): boolean => {
    const { step } = this.graph.nodes[from];
    return this.mayRun(from) && !(step.kind === 'fail' && step.aborts);
  };

  /** The innermost loop of its procedure that `node` is in. */
  loopAround(node: number): Loop | undefined {
    const { procedure } = this.graph.nodes[node];
    const loops = ensure(this.loops, procedure, () => loopsIn(this.graphs.orderOf(procedure)));
    return loops.find(({ members }) => members.has(node));
  }

  callsOf(procedure: number): readonly number[] {
    return this.calls.get(procedure) ?? [];
  }

  /** The procedures that may run one of `nodes`, themselves or in a call. */
  proceduresAround(nodes: Iterable<number>): Set<number> {
    const procedureOf = (node: number): number => this.graph.nodes[node].procedure;
    return reachableFrom([...nodes].map(procedureOf), (procedure) => this.callsOf(procedure).map(procedureOf));
  }

  /** The values of a temporary that `node` reads. Outside the slice the run does not keep them up to date. */
  valueAt(node: number, temp: Temp): Value | undefined {
    const states = this.context.slice.has(node) ? this.context.arrivals[node] : undefined;
    return states && valueOver(states, temp);
  }

  /** What the one cell that `load` reads holds at `node`. A view tells that if no other thread writes. */
  contentAt(node: number, load: number): Value | undefined {
    const { model, slice, interferences, arrivals } = this.context;
    const { cells, readsUntracked } = model.memory.footprintOf(load);
    // What arrives at a `catch` is the state of its `setjmp`, not that of the jump.
    if (this.graph.nodes[node].step.kind === 'catch') return undefined;
    // The slice has only the stores that may come before the load.
    if (model.flow.rank[node] > model.flow.rank[load]) return undefined;
    if (!slice.has(load) || readsUntracked || cells.length !== 1) return undefined;
    const { thread } = this.graph.nodes[load];
    if (!interferences.on(cells[0]).all.every(({ store }) => this.parallelism.isOwn(store, thread))) return undefined;
    const [variable, { type }] = [cellVariable(model.memory, cells[0]), model.memory.cells[cells[0]]];
    const value = arrivals[node]?.map((state) => readVariable(state, variable, type)).reduce(joinValues);
    return value && !isNothing(value) ? value : undefined;
  }

  private guardsAt(node: number): readonly Guard[] {
    const isMutex = ({ lock, isPassive }: Held): boolean => !isPassive && this.mutexes.has(lock);
    this.guards[node] ??= this.isSeen(node) ? heldAt(this.context, node).filter(isMutex) : [];
    return this.guards[node];
  }
}
