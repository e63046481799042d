import type { Flow } from '../../program/flow.js';
import { append, ensure } from '../../support/collections.js';
import { reachableFrom } from '../../support/components.js';
import { NodeSet } from '../../support/node-set.js';
import { MAX_DENSE_ROW, MAX_LAST_STORES, MAX_SEARCHED_NODES } from '../limits.js';
import type { Section } from '../locks.js';
import { INITIAL } from './facts.js';
import { Reachability } from './reachability.js';

/** What an earlier analysis showed of every run of a node. */
export interface Certainties {
  /** The cells that the node overwrites. */
  readonly overwrites: ReadonlyMap<number, readonly number[]>;
  /** The thread that the node waits for. */
  readonly joins: ReadonlyMap<number, number>;
  readonly sections: ReadonlyMap<number, readonly Section[]>;
}

/** What the order rules need to know of a program. */
export interface StaticOrder {
  runsOnce(node: number): boolean;
  /** If both nodes run, every run of `a` happens before every run of `b`. */
  mustPrecede(a: number, b: number): boolean;
  /** Stores to `cell`, one of which has happened before any run of `node`, and last on its way there. */
  lastStores(node: number, cell: number): readonly number[] | undefined;
  overwrites(node: number, cell: number): boolean;
  sectionsAt(node: number): readonly Section[];
}

/** Answers by node: an array in a small graph, and a sparse object in a large one. */
type Answers = Record<number, boolean | undefined>;

/** The order that every execution has: the paper's rules 1 and 2, for nodes that may run many times or never. */
export class ProgramOrder implements StaticOrder {
  private readonly reachability: Reachability;
  private readonly joiners = new Map<number, number[]>();
  private readonly writerThreads = new Map<number, Set<number>>();
  private readonly precedence: (Answers | undefined)[];
  private readonly inheritance = new Map<number, boolean>();
  private readonly unjoined = new Map<number, ReadonlySet<number>>();
  private readonly last = new Map<number, readonly number[]>();
  private readonly seen: NodeSet;
  private readonly overwritten: (readonly number[] | undefined)[];
  private readonly size: number;

  constructor(
    readonly flow: Flow,
    private readonly certainties: Certainties,
  ) {
    this.reachability = new Reachability(flow);
    this.size = flow.graph.nodes.length;
    this.seen = new NodeSet(this.size);
    this.overwritten = new Array(this.size).fill(undefined);
    this.precedence = new Array(this.size).fill(undefined);
    for (const [node, thread] of certainties.joins) append(this.joiners, thread, node);
    for (const [node, cells] of certainties.overwrites) {
      this.overwritten[node] = cells;
      for (const cell of cells) ensure(this.writerThreads, cell, () => new Set()).add(this.threadOf(node));
    }
  }

  runsOnce(node: number): boolean {
    return node === INITIAL || this.flow.runsOnce(node);
  }

  overwrites(node: number, cell: number): boolean {
    return node !== INITIAL && (this.overwritten[node]?.includes(cell) ?? false);
  }

  /** The thread that `node` surely waits for. */
  joinedAt(node: number): number | undefined {
    return this.certainties.joins.get(node);
  }

  sectionsAt(node: number): readonly Section[] {
    return this.certainties.sections.get(node) ?? [];
  }

  mustPrecede(a: number, b: number): boolean {
    if (a === b || b === INITIAL) return false;
    if (a === INITIAL) return true;
    const row = this.precedence[a] ?? this.newRow(a);
    if (row[b] === undefined) {
      // A question that depends on its own answer, as that of a thread that starts itself may, is answered no.
      row[b] = false;
      const inOneThread = this.threadOf(a) === this.threadOf(b);
      if (inOneThread ? this.precedesInThread(a, b) : this.precedesByCreate(a, b) || this.precedesByJoin(a, b))
        row[b] = true;
    }
    return row[b] === true;
  }

  /** Whether `thread` starts with a view of memory that already takes every run of `store` into account. */
  inherits(thread: number, store: number): boolean {
    const spawns = this.flow.spawnsOf(thread);
    const passesOn = (spawn: number): boolean =>
      this.threadOf(spawn) === this.threadOf(store)
        ? this.precedesInThread(store, spawn)
        : this.inherits(this.threadOf(spawn), store);
    return memoised(this.inheritance, thread * this.size + store, () => spawns.length > 0 && spawns.every(passesOn));
  }

  lastStores(node: number, cell: number): readonly number[] | undefined {
    if (node === INITIAL || !this.writerThreads.has(cell)) return undefined;
    const stores = ensure(this.last, cell * this.size + node, () => this.searchLastStores(node, cell));
    return stores.length > 0 ? stores : undefined;
  }

  /**
   * Rule 1. The paper asks that `a` dominate `b` so that it is sure to run; here both are known to have run.
   * Two threads of one kind run their nodes in no order.
   */
  private precedesInThread(a: number, b: number): boolean {
    return this.flow.isSingle(this.threadOf(a)) && !this.reachability.reaches(b, a);
  }

  /** Rule 2, creation: a thread runs after one of the nodes that start it. */
  private precedesByCreate(a: number, b: number): boolean {
    const spawns = this.flow.spawnsOf(this.threadOf(b));
    return spawns.length > 0 && spawns.every((spawn) => (spawn === a ? this.runsOnce(a) : this.mustPrecede(a, spawn)));
  }

  /** Rule 2, joining: a thread that is started once has ended wherever every path has joined it. */
  private precedesByJoin(a: number, b: number): boolean {
    return this.hasEnded(this.threadOf(a), b);
  }

  /** Whether `thread`, if it runs at all, has ended before every run of `node`. */
  hasEnded(thread: number, node: number): boolean {
    if (!this.joiners.has(thread) || !this.flow.isSingle(thread)) return false;
    const home = this.threadOf(node);
    const [spawn] = this.flow.spawnsOf(thread);
    const isParent = spawn !== undefined && this.threadOf(spawn) === home;
    if (isParent && !this.precedesInThread(spawn, node)) return false;

    const key = thread * this.size + home;
    const open = ensure(this.unjoined, key, () => {
      // Threads that join each other must not be taken to have ended on that account alone.
      this.unjoined.set(key, new Set(this.flow.components[home].flat()));
      const endsIt = (join: number): boolean => {
        const joined = this.certainties.joins.get(join);
        return joined !== undefined && (joined === thread || this.hasEnded(thread, this.flow.exitOf(joined)));
      };
      return reachableFrom([isParent ? spawn : this.flow.entryOf(home)], (next) =>
        endsIt(next) ? [] : this.flow.successors(next),
      );
    });
    return this.flow.rank[node] >= 0 && !open.has(node);
  }

  private searchLastStores(node: number, cell: number): number[] {
    const { flow, seen } = this;
    const writers = this.writerThreads.get(cell);
    const stores: number[] = [];
    seen.clear();
    const goBackFrom = (later: number): boolean => {
      const thread = this.threadOf(later);
      const leavesThread = later === flow.entryOf(thread) || !writers?.has(thread);
      for (const earlier of leavesThread ? flow.spawnsOf(thread) : flow.predecessors(later)) seen.add(earlier);
      return !leavesThread || thread !== 0;
    };
    if (!goBackFrom(node)) return [];
    for (let index = 0; index < seen.size; index++) {
      const earlier = seen.at(index);
      if (this.overwrites(earlier, cell)) stores.push(earlier);
      else if (!goBackFrom(earlier)) return [];
      if (stores.length > MAX_LAST_STORES || seen.size > MAX_SEARCHED_NODES) return [];
    }
    return stores;
  }

  private newRow(node: number): Answers {
    const row: Answers = this.size <= MAX_DENSE_ROW ? new Array(this.size).fill(undefined) : {};
    this.precedence[node] = row;
    return row;
  }

  private threadOf(node: number): number {
    return this.flow.graph.nodes[node].thread;
  }
}

/** As above, a question that depends on its own answer is answered no. */
function memoised(answers: Map<number, boolean>, key: number, compute: () => boolean): boolean {
  let answer = answers.get(key);
  if (answer === undefined) {
    answers.set(key, false);
    answer = compute();
    answers.set(key, answer);
  }
  return answer;
}
