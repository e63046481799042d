import { adopt, indexOf, restrictTo, spaceOf } from '../../domains/environment.js';
import { filter, overlay } from '../../domains/int-map.js';
import { append, ensure, union } from '../../support/collections.js';
import { keepEqualities } from '../equalities.js';
import type { AnalysisContext } from '../solver/context.js';
import { Dependents } from '../solver/side-effects.js';
import { BLANK, type State, updated } from '../state.js';
import { SHARED } from '../variables.js';
import { type Held, settle } from './holds.js';

/**
 * Relations that hold whenever a lock is free. If every store to some cells is made under one lock, then a thread that
 * takes it finds them all as the last section that wrote any left them, or, if that was its own, as in its own view.
 * So such an unlock publishes their joint state, and a lock chooses among those states.
 */
export class LockInvariants {
  private readonly stores = new Map<number, number[]>();
  private readonly guardedCells = new Map<number, Set<number>>();
  private readonly protections = new Map<string, number[]>();
  /** The nodes that have published a state for each lock, and who must hear of a new one. */
  private readonly releases = new Map<number, { readonly nodes: Set<number>; readonly dependents: Dependents }>();

  constructor(private readonly context: AnalysisContext) {
    const { graph, memory } = context.model;
    for (const node of context.slice) {
      const { kind } = graph.nodes[node].step;
      if (kind === 'load' && context.pack?.isAffine) this.addLimitsReadAt(node);
      if (kind !== 'store' && kind !== 'clobber') continue;
      for (const cell of memory.footprintOf(node).cells) {
        if (!memory.cells[cell].shared || !memory.cells[cell].exact) continue;
        append(this.stores, cell, node);
        for (const lock of context.parallelism.exclusiveLocksAt(node))
          ensure(this.guardedCells, lock, () => new Set()).add(cell);
      }
    }
  }

  /** Checks that a store holds the locks that an earlier analysis saw it under, which the invariants rely on. */
  checkStore(state: State, node: number): void {
    const holds = (lock: number): boolean => state.held.some((hold) => hold.lock === lock && hold.exclusive);
    if (!this.context.parallelism.exclusiveLocksAt(node).every(holds)) this.context.refuted.add('lock invariants');
  }

  /** The states in which `node` may have taken `lock`. `state` holds it already. */
  afterLock(state: State, node: number, lock: number): State[] {
    const { context } = this;
    // A cell that another held lock protects is up to date, and may be newer than what this one published.
    const isCurrent = (cell: number): boolean =>
      state.held.some(
        (hold) => hold.lock !== lock && this.protectedAt(node, hold.lock).includes(cell) && hold.settled.includes(cell),
      );
    const all = this.protectedAt(node, lock);
    const cells = all.filter((cell) => !isCurrent(cell));
    const held = state.held.map((hold): Held => (hold.lock === lock ? settle([hold], all)[0] : hold));
    const outcomes: State[] = [updated(state, { held })];
    if (cells.length === 0) return outcomes;

    const isChosen = (variable: number): boolean => spaceOf(variable) === SHARED && cells.includes(indexOf(variable));
    // The update that takes a lock word has facts of its own, which are not in its past.
    const past = state.facts.filter((fact) => fact.reader !== node);
    const { nodes: unlocks, dependents } = this.releasesOf(lock);
    dependents.procedures.add(context.model.graph.nodes[node].procedure);
    for (const unlock of unlocks) {
      if (!context.parallelism.mayInterfere(unlock, node)) continue;
      for (const left of context.unknownAt(unlock, lock).items) {
        const facts = context.extend(union(left.facts, past), context.synchronisation(node, unlock));
        if (!facts) continue;
        outcomes.push(
          updated(state, {
            held,
            facts: union(facts, state.facts),
            environment: adopt(state.environment, left.environment, isChosen),
            equalities: keepEqualities(state.equalities, (variable) => !isChosen(variable)),
            origins: overlay(state.origins, left.origins, (cell) => cells.includes(cell)),
          }),
        );
      }
    }
    return outcomes;
  }

  beforeUnlock(state: State, node: number, lock: number): void {
    const guarded = this.guardedCells.get(lock);
    const wrote = state.unpublished.some(
      ({ cell, guards }) => guarded?.has(cell) && guards.some((guard) => guard.lock === lock),
    );
    if (!wrote) return;
    const cells = state.held.some((hold) => hold.lock === lock) ? this.protectedAt(node, lock) : [];
    const { nodes, dependents } = this.releasesOf(lock);
    nodes.add(node);
    this.context.emit(
      node,
      this.context.unknownAt(node, lock, dependents),
      updated(BLANK, {
        facts: state.facts,
        environment: restrictTo(
          state.environment,
          (variable) => spaceOf(variable) === SHARED && cells.includes(indexOf(variable)),
        ),
        origins: filter(state.origins, (cell) => cells.includes(cell)),
      }),
    );
  }

  /** A limit that is set before the threads start is never stored under the lock, but its relations matter as much. */
  private addLimitsReadAt(load: number): void {
    const { model, order } = this.context;
    const { cells } = model.memory.footprintOf(load);
    for (const cell of cells.filter((each) => model.memory.cells[each].shared && model.memory.cells[each].exact))
      for (const { lock } of order?.sectionsAt(load) ?? []) ensure(this.guardedCells, lock, () => new Set()).add(cell);
  }

  private releasesOf(lock: number): { readonly nodes: Set<number>; readonly dependents: Dependents } {
    return ensure(this.releases, lock, () => ({ nodes: new Set(), dependents: new Dependents() }));
  }

  /**
   * The cells that only sections of `lock` can have changed by the time of `node`. A store outside them is harmless if
   * it comes later, or if the thread's view has it and it precedes all of other threads' stores under the lock.
   */
  private protectedAt(node: number, lock: number): readonly number[] {
    const { parallelism, model } = this.context;
    const { nodes } = model.graph;
    const { thread } = nodes[node];
    return ensure(this.protections, `${node} ${lock}`, () => {
      const cells = [...(this.guardedCells.get(lock) ?? [])];
      const storesTo = (cell: number): number[] => this.stores.get(cell) ?? [];
      const isGuarded = (store: number): boolean => parallelism.exclusiveLocksAt(store).includes(lock);
      const guarded = cells.flatMap(storesTo).filter(isGuarded);
      const isHarmless = (store: number): boolean => {
        if (isGuarded(store) || parallelism.mustPrecede(node, store)) return true;
        const writer = nodes[store].thread;
        const precedes = (other: number): boolean =>
          nodes[other].thread === writer || parallelism.mustPrecede(store, other);
        return parallelism.isInView(store, thread) && guarded.every(precedes);
      };
      return cells.filter((cell) => storesTo(cell).every(isHarmless));
    });
  }
}
