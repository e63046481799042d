import type { Flow } from '../program/flow.js';
import type { Guard } from './locks.js';
import { areExclusive, keyOfGuards } from './locks.js';
import type { ProgramOrder } from './order/program-order.js';

/** What an analysis has shown of the nodes of a program. */
export interface Locksets {
  /** The locks that every run of `node` holds. */
  heldAt(node: number): readonly Guard[];
  /** Whether the analysis covered the thread of `node`. The order says nothing of any other. */
  covers(node: number): boolean;
}

/** For each of some nodes of other threads, the locks that it runs under. */
export type Rivals = readonly (readonly Guard[])[];

const UNGUARDED: Rivals = [[]];

/** May these run at once? Every answer errs towards yes, and all the more without an `order`. */
export class Parallelism {
  constructor(
    private readonly flow: Flow,
    private readonly order: ProgramOrder | undefined,
    private readonly locksets: Locksets = { heldAt: (node) => order?.sectionsAt(node) ?? [], covers: () => true },
  ) {}

  /** The locks that every run of `node` holds against all other threads. */
  exclusiveLocksAt(node: number): number[] {
    return this.locksets.heldAt(node).flatMap(({ lock, exclusive }) => (exclusive ? lock : []));
  }

  /** Whether every run of `node` is by the one instance of `thread`. */
  isOwn(node: number, thread: number): boolean {
    return this.threadOf(node) === thread && this.flow.isSingle(thread);
  }

  /** Whether the view of `thread` takes every run of `store` into account: the store is its own, or precedes its start. */
  isInView(store: number, thread: number): boolean {
    return this.isOwn(store, thread) || (this.order?.inherits(thread, store) ?? false);
  }

  /** If both run, every run of `a` happens before every run of `b`. */
  mustPrecede(a: number, b: number): boolean {
    return this.order?.mustPrecede(a, b) ?? false;
  }

  /** Whether `store` may have run, unknown to the view of the thread, by the time that it runs `node`. */
  mayInterfere(store: number, node: number): boolean {
    return !this.isInView(store, this.threadOf(node)) && !this.mustPrecede(node, store);
  }

  /** Whether another thread may run `rival` between two of `nodes`, which are of one thread, if no lock keeps it out. */
  mayRunAmong(rival: number, nodes: readonly number[]): boolean {
    if (this.isOwn(rival, this.threadOf(nodes[0]))) return false;
    if (!this.locksets.covers(rival)) return true;
    return !(
      nodes.every((node) => this.mustPrecede(rival, node)) || nodes.every((node) => this.mustPrecede(node, rival))
    );
  }

  /** The distinct locksets of those of `candidates` that may run among `nodes`. */
  rivalsAmong(candidates: Iterable<number>, nodes: readonly number[]): Rivals {
    const rivals = new Map<string, readonly Guard[]>();
    for (const candidate of candidates) {
      const guards = this.locksets.heldAt(candidate);
      const key = keyOfGuards(guards);
      if (rivals.has(key) || !this.mayRunAmong(candidate, nodes)) continue;
      if (guards.length === 0) return UNGUARDED;
      rivals.set(key, guards);
    }
    return [...rivals.values()];
  }

  /** Whether one of `rivals` may run when the thread is about to run `node`. */
  isExposedAt(node: number, rivals: Rivals): boolean {
    const held = this.locksets.heldAt(node);
    return !rivals.every((guards) => areExclusive(guards, held));
  }

  private threadOf(node: number): number {
    return this.flow.graph.nodes[node].thread;
  }
}
