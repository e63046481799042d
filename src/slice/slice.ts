import type { Assertion, Position } from '../ir/unit.js';
import { ensure } from '../support/collections.js';
import { NodeSet } from '../support/node-set.js';
import type { Dependence, Group } from './dependence.js';
import type { UnseenDependence } from './unseen.js';

/** The nodes that some assertions depend on. Skipping all others, and taking their branches both ways, is sound. */
export type Slice = NodeSet;

/** Property-guided pruning: the backward slice of `assertions`, with the synchronisation that orders its accesses. */
export function sliceOf(
  dependence: Dependence,
  assertions: Iterable<Assertion>,
  moreRoots: readonly number[] = [],
): Slice {
  return new Slicer(dependence).run([...rootsOf(dependence, assertions), ...moreRoots], Infinity);
}

/** The slice of `assertions` with what their real values depend on too, where the analysis takes any value. */
export function concreteSliceOf(unseen: UnseenDependence, assertions: Iterable<Assertion>): Slice {
  return new Slicer(unseen.dependence, unseen).run(rootsOf(unseen.dependence, assertions), Infinity);
}

/** The slices of single assertions, concrete ones if given `unseen`, as far as they have at most `limit` nodes. */
export class SmallSlices {
  /** Whether the slice of a thread's start is too large already, which settles it for all of its assertions. */
  private readonly startsLarge = new Map<number, boolean>();

  constructor(
    private readonly limit: number,
    private readonly dependence: Dependence,
    private readonly unseen?: UnseenDependence,
  ) {}

  of(assertion: Assertion): Slice | undefined {
    const { graph, flow } = this.dependence.model;
    const roots = rootsOf(this.dependence, [assertion]);
    const threads = new Set(roots.map((node) => graph.nodes[node].thread));
    for (const thread of threads) if (this.startsLarge.get(thread)) return undefined;
    const slice = this.from(roots);
    if (!slice) for (const thread of threads) ensure(this.startsLarge, thread, () => !this.from(flow.spawnsOf(thread)));
    return slice;
  }

  private from(roots: readonly number[]): Slice | undefined {
    const slice = new Slicer(this.dependence, this.unseen).run(roots, this.limit);
    return slice.size <= this.limit ? slice : undefined;
  }
}

function rootsOf(dependence: Dependence, assertions: Iterable<Assertion>): number[] {
  return [...assertions]
    .flatMap((assertion) => [
      ...(dependence.assertionNodes.get(assertion) ?? []),
      ...dependence.untrackedStoresBehind(assertion),
    ])
    .filter((node) => dependence.model.flow.rank[node] >= 0);
}

class Slicer {
  private readonly kept: NodeSet;
  private readonly readCells: NodeSet;
  private readonly aborts: NodeSet;
  private readonly regions: NodeSet;
  /** How long a prefix of each group is kept. */
  private readonly taken: Int32Array;
  /** The highest rank that is kept in each thread. */
  private readonly latest = new Map<number, number>();
  private readonly unseenWriters = new Set<readonly number[]>();
  private readonly rivals = new Set<readonly number[]>();
  /** The slice reads shared memory, or asks whether a lock is held. */
  private needsLocks = false;

  constructor(
    private readonly dependence: Dependence,
    private readonly unseen?: UnseenDependence,
  ) {
    const { graph, memory } = dependence.model;
    this.kept = new NodeSet(graph.nodes.length);
    this.aborts = new NodeSet(graph.nodes.length);
    this.regions = new NodeSet(graph.nodes.length);
    this.readCells = new NodeSet(memory.cells.length);
    this.taken = new Int32Array(dependence.groupCount);
  }

  /** The slice is left unfinished once it has more than `limit` nodes. */
  run(roots: readonly number[], limit: number): Slice {
    const { kept, latest } = this;
    const { graph, flow } = this.dependence.model;
    this.keepAll(roots);
    for (let followed = 0; followed < kept.size && kept.size <= limit; ) {
      while (followed < kept.size && kept.size <= limit) this.follow(kept.at(followed++));
      for (const [thread, rank] of latest) this.keepOrdering(thread, rank);
      // An earlier assertion on the same variables lets only some of their values through.
      for (const node of this.aborts)
        if (flow.rank[node] <= (latest.get(graph.nodes[node].thread) ?? -1)) this.keep(node);
    }
    return kept;
  }

  private keep(node: number): void {
    if (this.dependence.model.flow.rank[node] >= 0) this.kept.add(node);
  }

  private keepAll(nodes: readonly number[]): void {
    for (const node of nodes) this.keep(node);
  }

  /** Keeps the nodes of `groups` that may run before rank `rank` of `thread`: all of those in other threads. */
  private keepBefore(groups: readonly Group[], thread: number, rank: number): void {
    const { taken } = this;
    const ranks = this.dependence.model.flow.rank;
    for (const { id, nodes, thread: owner } of groups) {
      while (taken[id] < nodes.length && (owner !== thread || ranks[nodes[taken[id]]] <= rank))
        this.kept.add(nodes[taken[id]++]);
    }
  }

  private follow(node: number): void {
    const { dependence } = this;
    const { graph, flow, memory } = dependence.model;
    const { thread, deciders, nodes, definitions, aborts, cells, rivals } = dependence.needsOf(node);
    const rank = flow.rank[node];
    this.reach(node);
    // Whether a lock is held depends on the thread's own locking, whatever memory is read.
    this.needsLocks ||= graph.nodes[node].step.kind === 'holds';
    for (const writes of rivals) this.followRivals(writes);
    if (!this.regions.has(deciders.id)) this.keepAll(deciders.nodes);
    this.regions.add(deciders.id);
    this.keepAll(nodes);
    this.keepBefore(definitions, thread, rank);
    if (this.unseen) this.followUnseen(node, this.unseen);
    for (const failure of aborts) this.aborts.add(failure);
    for (const cell of cells) {
      if (!this.readCells.has(cell))
        for (const failure of dependence.abortsOnCell.get(cell) ?? []) this.aborts.add(failure);
      this.readCells.add(cell);
      this.needsLocks ||= memory.cells[cell].shared;
      // Another instance of this thread may already be further on.
      const isOvertaken = memory.cells[cell].shared && !flow.isSingle(thread);
      this.keepBefore(dependence.writersOf(cell), thread, isOvertaken ? Infinity : rank);
    }
  }

  /** Has the thread of `node` start, and synchronise up to there. */
  private reach(node: number): void {
    const { graph, flow } = this.dependence.model;
    const { thread } = graph.nodes[node];
    const latest = this.latest.get(thread);
    if (latest === undefined) this.keepAll(flow.spawnsOf(thread));
    if (latest === undefined || flow.rank[node] > latest) this.latest.set(thread, flow.rank[node]);
  }

  /** The local analysis needs to know which locks such writes hold, though not what they write. */
  private followRivals(writes: readonly number[]): void {
    if (this.rivals.has(writes)) return;
    this.rivals.add(writes);
    this.needsLocks = true;
    for (const write of writes) this.reach(write);
  }

  private followUnseen(node: number, unseen: UnseenDependence): void {
    const { graph, flow } = this.dependence.model;
    const { definitions, writers, isShared } = unseen.needsOf(node);
    this.keepBefore(definitions, graph.nodes[node].thread, flow.rank[node]);
    this.needsLocks ||= isShared;
    for (const list of writers) {
      if (!this.unseenWriters.has(list)) this.keepAll(list);
      this.unseenWriters.add(list);
    }
  }

  /** Keeps what may hold `thread` up before rank `rank`, and every unlock, without which a lock would hide too much. */
  private keepOrdering(thread: number, rank: number): void {
    const { dependence } = this;
    this.keepBefore(dependence.waitsIn(thread), thread, rank);
    if (!this.needsLocks) return;
    this.keepBefore(dependence.synchronisersIn(thread), thread, rank);
    this.keepBefore(dependence.releasesIn(thread), thread, Infinity);
    if (dependence.synchronisersIn(thread).length > 0) this.keepAll(dependence.callbackReleases);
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
