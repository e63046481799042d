import type { Assertion, Position } from '../ir/unit.js';
import type { Dependence, Group } from './dependence.js';

/** The nodes that some assertions depend on. Skipping all others, and taking their branches both ways, is sound. */
export type Slice = ReadonlySet<number>;

/** Property-guided pruning: the backward slice of `assertions`, with the synchronisation that orders its accesses. */
export function sliceOf(dependence: Dependence, assertions: Iterable<Assertion>): Slice {
  return new Slicer(dependence).run(assertions);
}

class Slicer {
  private readonly kept = new Set<number>();
  private readonly pending: number[] = [];
  /** How long a prefix of each group is kept. */
  private readonly taken = new Map<number, number>();
  private readonly threads = new Set<number>();
  private readonly aborts = new Set<number>();
  private readonly readCells = new Set<number>();
  private readsShared = false;

  constructor(private readonly dependence: Dependence) {}

  run(assertions: Iterable<Assertion>): Slice {
    for (const assertion of assertions) this.keepAll(this.dependence.assertionNodes.get(assertion) ?? []);
    const latest = new Map<number, number>();
    const { graph, flow } = this.dependence.model;
    while (this.pending.length > 0) {
      for (let node = this.pending.pop(); node !== undefined; node = this.pending.pop()) {
        this.follow(node);
        const { thread } = graph.nodes[node];
        latest.set(thread, Math.max(latest.get(thread) ?? 0, flow.rank[node]));
      }
      for (const [thread, rank] of latest) this.keepOrdering(thread, rank);
      // An earlier assertion on the same variables lets only some of their values through.
      const isEarlier = (node: number): boolean => flow.rank[node] <= (latest.get(graph.nodes[node].thread) ?? -1);
      this.keepAll([...this.aborts].filter(isEarlier));
    }
    return this.kept;
  }

  private keepAll(nodes: readonly number[]): void {
    for (const node of nodes) {
      if (this.kept.has(node) || this.dependence.model.flow.rank[node] < 0) continue;
      this.kept.add(node);
      this.pending.push(node);
    }
  }

  /** Keeps the nodes of `groups` that may run before rank `rank` of `thread`: all of those in other threads. */
  private keepBefore(groups: readonly Group[], thread: number, rank: number): void {
    const ranks = this.dependence.model.flow.rank;
    for (const { id, nodes, thread: owner } of groups) {
      const start = this.taken.get(id) ?? 0;
      let end = start;
      while (end < nodes.length && (owner !== thread || ranks[nodes[end]] <= rank)) end++;
      if (end === start) continue;
      this.taken.set(id, end);
      this.keepAll(nodes.slice(start, end));
    }
  }

  private follow(node: number): void {
    const { dependence } = this;
    const { graph, flow, memory } = dependence.model;
    const { step, thread } = graph.nodes[node];
    const rank = flow.rank[node];
    if (!this.threads.has(thread)) this.keepAll(flow.spawnsOf(thread));
    this.threads.add(thread);
    this.keepAll(dependence.decidersOf(node));
    for (const temp of dependence.usedBy(node)) {
      for (const failure of dependence.abortsOnTemp.get(temp) ?? []) this.aborts.add(failure);
      this.keepBefore(dependence.definitionsOf(temp), thread, rank);
    }
    if (step.kind === 'load') {
      for (const cell of memory.footprintOf(node).cells) {
        if (!this.readCells.has(cell))
          for (const failure of dependence.abortsOnCell.get(cell) ?? []) this.aborts.add(failure);
        this.readCells.add(cell);
        this.readsShared ||= memory.cells[cell].shared;
        // Another instance of this thread may already be further on.
        const isOvertaken = memory.cells[cell].shared && !flow.isSingle(thread);
        this.keepBefore(dependence.writersOf(cell), thread, isOvertaken ? Infinity : rank);
      }
    } else if (step.kind === 'call') this.keepAll([graph.procedures[step.procedure].exit]);
    else if (step.kind === 'catch') this.keepAll(dependence.landings.get(node) ?? []);
    else if (step.kind === 'join') this.keepAll(memory.joinedBy(node).map((joined) => flow.exitOf(joined)));
  }

  /** Keeps what may hold `thread` up before rank `rank`, and every unlock, without which a lock would hide too much. */
  private keepOrdering(thread: number, rank: number): void {
    const { dependence } = this;
    this.keepBefore(dependence.waitsIn(thread), thread, rank);
    if (!this.readsShared) return;
    this.keepBefore(dependence.synchronisersIn(thread), thread, rank);
    this.keepBefore(dependence.releasesIn(thread), thread, Infinity);
  }
}

/** The lines of a slice's statements, and of the objects whose initial values it reads, in order. */
export function positionsOf({ model }: Dependence, slice: Slice): Position[] {
  const { graph, memory } = model;
  const lines = new Map<string, Position>();
  const add = (position: Position | undefined): void => {
    if (position) lines.set(`${position.line} ${position.file}`, position);
  };
  for (const node of slice) {
    const { step, source } = graph.nodes[node];
    add(source?.position);
    if (step.kind !== 'load') continue;
    for (const { object } of memory.footprintOf(node).targets) {
      if (graph.objects[object].owner === undefined) add(graph.objects[object].position);
    }
  }
  return [...lines.values()].sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
}
