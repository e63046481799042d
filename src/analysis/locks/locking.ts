import type { Guard } from '../../concurrency/locks.js';
import { ATOMIC, objectOfLock } from '../../concurrency/locks.js';
import type { Expression } from '../../ir/expression.js';
import { ONCE_FLAG } from '../../program/expand/library/locks.js';
import { type GraphNode, isOutsiders, type Step } from '../../program/graph.js';
import type { ProgramModel } from '../../program/model.js';
import { ensure } from '../../support/collections.js';
import type { AnalysisContext } from '../solver/context.js';
import { readVariable, type State, updated } from '../state.js';
import { evaluate } from '../transfer/evaluate.js';
import { lockOf, mayBeLock } from '../transfer/locations.js';
import { cellVariable } from '../variables.js';
import type { Held } from './holds.js';
import { LockInvariants } from './lock-invariants.js';
import type { Unpublished } from './unpublished.js';
import { joinUnpublished } from './unpublished.js';

export function holds(state: State, lock: number): boolean {
  return state.held.some((hold) => hold.lock === lock);
}

export function holding(state: State, { lock, exclusive }: Guard, acquiredAt: number | undefined): State {
  if (holds(state, lock)) return state;
  const hold: Held = { lock, exclusive, acquiredAt, depth: 1, settled: [] };
  return updated(state, { held: [...state.held, hold].sort((a, b) => a.lock - b.lock) });
}

/** Shows the next holder of `released` each store of this section that may be its cell's latest, with the value now. */
export function publish(state: State, node: number, released: number, context: AnalysisContext): State {
  const { memory } = context.model;
  const kept: Unpublished[] = [];
  const lessGuarded: Unpublished[] = [];
  for (const entry of state.unpublished) {
    const guard = entry.guards.find((candidate) => candidate.lock === released);
    if (!guard) {
      kept.push(entry);
      continue;
    }
    const { store, cell } = entry;
    const guards = entry.guards.filter((candidate) => candidate !== guard);
    if (guards.length > 0) lessGuarded.push(context.unpublished.get(store, cell, guards));
    const exposure = { store, guards, publication: { unlock: node, released: guard }, releaseFence: undefined };
    const value = readVariable(state, cellVariable(memory, cell), memory.cells[cell].type);
    context.emit(node, context.interferences.unknownOf(cell, exposure), {
      value,
      facts: context.order ? state.facts : [],
    });
  }
  const unpublished = joinUnpublished(
    kept,
    [...new Set(lessGuarded)].sort((a, b) => a.id - b.id),
  );
  return updated(state, { held: state.held.filter((hold) => hold.lock !== released), unpublished });
}

/** The locks that are held, or that may be and have stores to publish. */
function locksOf({ held, unpublished }: State): Set<number> {
  return new Set([...held, ...unpublished.flatMap((entry) => entry.guards)].map((guard) => guard.lock));
}

function deepened(state: State, lock: number, by: number): State {
  return updated(state, {
    held: state.held.map((hold) => (hold.lock === lock ? { ...hold, depth: hold.depth + by } : hold)),
  });
}

/** Code without a body may have made a mutex recursive, and it then lets in a callback of the thread that holds it. */
export function mayLetIn(node: number, object: number, { graph, memory }: ProgramModel): boolean {
  return graph.threads[graph.nodes[node].thread].interrupts && memory.escaped.has(object);
}

/** The transfer functions of locking and unlocking. */
export class Locking {
  readonly invariants: LockInvariants | undefined;
  /** The objects whose locks a callback may release for the thread that it interrupts. */
  private readonly lent = new Set<number>();
  /** A function that was handed out may be a signal handler. Any other runs only in outside code and at exit. */
  private readonly lendsAnywhere: boolean;
  private readonly resettable = new Map<number, boolean>();

  constructor(private readonly context: AnalysisContext) {
    const { graph, memory } = context.model;
    this.lendsAnywhere = [...memory.escaped].some((object) => graph.objects[object].kind === 'function');
    const usesInvariants = context.pack !== undefined && context.trusts('lock invariants');
    this.invariants = usesInvariants && context.order ? new LockInvariants(context) : undefined;
  }

  /** Taking a lock that may be one of several excludes nothing. */
  lock(state: State, node: number, step: Step & { kind: 'lock' }): State[] {
    const { context } = this;
    const lock = step.address ? lockOf(node, evaluate(step.address, state, context), context.model) : ATOMIC;
    if (lock === undefined || !this.isReliable(node, lock)) return [state];
    const exclusive = step.mode === 'write';
    const hold = state.held.find((candidate) => candidate.lock === lock);
    if (!hold && step.mode === 'passed') {
      if (this.mayBeReset(objectOfLock(lock))) return [state];
      const passed: Held = { lock, exclusive, acquiredAt: undefined, depth: 1, settled: [], isPassive: true };
      return [updated(state, { held: [...state.held, passed].sort((a, b) => a.lock - b.lock) })];
    }
    if (!hold) return this.take(state, node, { lock, exclusive });
    return [step.nests && hold.exclusive === exclusive ? deepened(state, lock, 1) : state];
  }

  /** Releases every lock that the address may be. */
  unlock(state: State, node: number, step: Step & { kind: 'unlock' }): State {
    const { model } = this.context;
    const address = step.address && evaluate(step.address, state, this.context);
    const isByOutsiders = isOutsiders(step);
    const mayRelease = (lock: number): boolean => {
      if (!address || lock === ATOMIC) return !address && lock === ATOMIC;
      if (!isByOutsiders && model.memory.footprintOf(node).reachesWorld) return true;
      return mayBeLock(lock, node, address, model) || (isByOutsiders && this.lent.has(objectOfLock(lock)));
    };
    if (step.address && !isByOutsiders && !this.holdsLockAt(state, node, step.address)) this.lend(node);

    let result = state;
    for (const lock of [...locksOf(state)].filter(mayRelease)) {
      const isNested = !isByOutsiders && result.held.some((hold) => hold.lock === lock && hold.depth > 1);
      result = isNested ? deepened(result, lock, -1) : this.release(result, node, lock);
    }
    return result;
  }

  holdsLockAt(state: State, node: number, address: Expression): boolean {
    const lock = lockOf(node, evaluate(address, state, this.context), this.context.model);
    return lock !== undefined && holds(state, lock);
  }

  take(state: State, node: number, guard: Guard): State[] {
    const taken = holding(state, guard, node);
    return this.invariants ? this.invariants.afterLock(taken, node, guard.lock) : [taken];
  }

  release(state: State, node: number, lock: number): State {
    this.invariants?.beforeUnlock(state, node, lock);
    return publish(state, node, lock, this.context);
  }

  /**
   * What a thread leaves locked may still be freed: by a new mutex in its place, by a `pthread_once` that it left, or,
   * for a callback, by the thread that it ran on.
   */
  releaseAll(state: State, node: number): State {
    return [...locksOf(state)].reduce((result, lock) => this.release(result, node, lock), state);
  }

  private isReliable(node: number, lock: number): boolean {
    const object = objectOfLock(lock);
    return (
      lock === ATOMIC || !(mayLetIn(node, object, this.context.model) || (this.lendsAnywhere && this.lent.has(object)))
    );
  }

  /** Whether the program itself writes where a once flag is, so that its routine may run again. */
  private mayBeReset(object: number): boolean {
    const { graph, memory } = this.context.model;
    const resets = ({ step }: GraphNode, node: number): boolean => {
      if (step.kind !== 'clobber' && (step.kind !== 'store' || step.access.text === ONCE_FLAG)) return false;
      const { targets, reachesWorld } = memory.footprintOf(node);
      return (reachesWorld && memory.escaped.has(object)) || targets.some((target) => target.object === object);
    };
    return ensure(this.resettable, object, () => graph.nodes.some(resets));
  }

  /** A callback that unlocks what it did not lock does so for the thread that it runs on. */
  private lend(node: number): void {
    const { model, sideEffects } = this.context;
    const { nodes, threads, procedures } = model.graph;
    if (!threads[nodes[node].thread].interrupts) return;
    const { targets, reachesWorld } = model.memory.footprintOf(node);
    for (const object of [...targets.map((target) => target.object), ...(reachesWorld ? model.memory.escaped : [])]) {
      if (!this.lent.has(object)) for (const procedure of procedures.keys()) sideEffects.stale.add(procedure);
      this.lent.add(object);
    }
  }
}
