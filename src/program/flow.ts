import { append } from '../support/collections.js';
import { isCycle, stronglyConnected } from '../support/components.js';
import type { Graph } from './graph.js';

const NONE: readonly number[] = [];

/**
 * The order in which one thread may run its nodes, across calls and jumps. A procedure's exit leads back to all its
 * callers, so the paths here include every real one.
 */
export class Flow {
  /** Each thread's strongly connected components, in topological order. */
  readonly components: (readonly number[])[][] = [];
  /** The index of each node's component, or -1 if the node cannot run. */
  readonly rank: Int32Array;
  private readonly next: (readonly number[])[];
  private readonly previous: (number[] | undefined)[];
  private readonly cyclic: Uint8Array;
  private readonly spawns = new Map<number, number[]>();
  private readonly single = new Map<number, boolean>();

  /** `mayRun` and `onlyEdge` leave out the nodes and edges that an earlier analysis showed to be dead. */
  constructor(
    readonly graph: Graph,
    mayRun: (node: number) => boolean = () => true,
    onlyEdge: ReadonlyMap<number, number> = new Map(),
  ) {
    const { nodes, threads, procedures } = graph;
    this.next = flowEdges(graph, mayRun);
    for (const [node, edge] of onlyEdge)
      this.next[node] = this.next[node].filter((next) => next === nodes[node].next[edge]);
    this.previous = new Array(nodes.length).fill(undefined);
    this.rank = new Int32Array(nodes.length).fill(-1);
    this.cyclic = new Uint8Array(nodes.length);
    for (const thread of threads) {
      const roots = [procedures[thread.procedure].entry].filter(mayRun);
      const components = stronglyConnected(roots, this.successors);
      for (const [rank, component] of components.entries()) this.addComponent(component, rank);
      this.components.push(components);
    }
  }

  readonly successors = (node: number): readonly number[] => this.next[node];

  readonly predecessors = (node: number): readonly number[] => this.previous[node] ?? NONE;

  entryOf(thread: number): number {
    return this.graph.procedures[this.graph.threads[thread].procedure].entry;
  }

  exitOf(thread: number): number {
    return this.graph.procedures[this.graph.threads[thread].procedure].exit;
  }

  spawnsOf(thread: number): readonly number[] {
    return this.spawns.get(thread) ?? NONE;
  }

  /** Whether one thread may run `node` more than once. */
  repeats(node: number): boolean {
    return this.cyclic[node] === 1;
  }

  /** Whether `thread` is started at most once. */
  isSingle(thread: number): boolean {
    let single = this.single.get(thread);
    if (single === undefined) {
      this.single.set(thread, false);
      const spawns = this.spawnsOf(thread);
      single =
        !this.graph.threads[thread].interrupts && spawns.length <= 1 && spawns.every((node) => this.runsOnce(node));
      this.single.set(thread, single);
    }
    return single;
  }

  /** Whether `node` runs at most once in a whole execution. */
  runsOnce(node: number): boolean {
    return !this.repeats(node) && this.isSingle(this.graph.nodes[node].thread);
  }

  private addComponent(component: readonly number[], rank: number): void {
    const cyclic = isCycle(component, this.successors);
    for (const node of component) {
      this.rank[node] = rank;
      this.cyclic[node] = Number(cyclic);
      for (const successor of this.next[node]) {
        this.previous[successor] ??= [];
        this.previous[successor].push(node);
      }
      const { step } = this.graph.nodes[node];
      if (step.kind === 'spawn') append(this.spawns, step.thread, node);
    }
  }
}

function flowEdges({ nodes, procedures }: Graph, mayRun: (node: number) => boolean): (readonly number[])[] {
  const isTaken = (node: number): boolean => nodes[node].step.kind !== 'catch' && mayRun(node);
  const edges = nodes.map(({ next }) => (next.every(isTaken) ? next : next.filter(isTaken)));
  const arrivals = new Map<number, number[]>();
  for (const [id, { step }] of nodes.entries()) {
    if (!mayRun(id)) continue;
    if (step.kind === 'call') {
      for (const after of edges[id]) append(arrivals, procedures[step.procedure].exit, after);
      edges[id] = [procedures[step.procedure].entry];
    } else if (step.kind === 'throw') edges[id] = [step.relay];
    else if (step.kind === 'catch') append(arrivals, step.relay, id);
  }
  for (const [node, targets] of arrivals) edges[node] = targets;
  return edges;
}
