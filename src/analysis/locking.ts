import { REGISTRY, type Step } from '../program/graph.js';
import { evaluate } from './evaluate.js';
import { lockOf, mayBeLock } from './locations.js';
import type { LockInvariants } from './lock-invariants.js';
import { ATOMIC, joinUnpublished, objectOfLock, type Unpublished } from './locks.js';
import type { Run } from './run.js';
import { readVariable, type State } from './state.js';
import { cellVariable } from './variables.js';

/** Taking a lock that may be one of several excludes nothing. */
export function lock(
  state: State,
  node: number,
  step: Step & { kind: 'lock' },
  run: Run,
  invariants: LockInvariants | undefined,
): State[] {
  const taken = step.address ? lockOf(node, evaluate(step.address, state, run), run.model) : ATOMIC;
  if (taken === undefined) return [state];
  if (state.held.some((hold) => hold.lock === taken)) {
    const nests = (hold: State['held'][number]): boolean =>
      hold.lock === taken && step.nests && hold.exclusive === (step.mode === 'write');
    return [{ ...state, held: state.held.map((hold) => (nests(hold) ? { ...hold, depth: hold.depth + 1 } : hold)) }];
  }
  const hold = { lock: taken, exclusive: step.mode === 'write', acquiredAt: node, depth: 1, settled: [] };
  const holding = { ...state, held: [...state.held, hold].sort((a, b) => a.lock - b.lock) };
  return invariants ? invariants.afterLock(holding, node, taken) : [holding];
}

/** Releases every lock that the address may be. */
export function unlock(
  state: State,
  node: number,
  step: Step & { kind: 'unlock' },
  run: Run,
  invariants: LockInvariants | undefined,
): State {
  const { model, lentLocks } = run;
  const address = step.address && evaluate(step.address, state, run);
  const isByOutsiders = step.address?.kind === 'address' && step.address.index === REGISTRY.world;
  const mayRelease = (candidate: number): boolean => {
    if (!address || candidate === ATOMIC) return !address && candidate === ATOMIC;
    if (!isByOutsiders && model.memory.footprintOf(node).reachesWorld) return true;
    return mayBeLock(candidate, node, address, model) || (isByOutsiders && lentLocks.has(objectOfLock(candidate)));
  };
  if (address && !state.held.some((hold) => hold.lock === lockOf(node, address, model))) lend(node, run);

  const guards = [...state.held, ...state.unpublished.flatMap((entry) => entry.guards)];
  let result = state;
  for (const released of new Set(guards.map((guard) => guard.lock).filter(mayRelease))) {
    const isNested = !isByOutsiders && result.held.some((hold) => hold.lock === released && hold.depth > 1);
    if (isNested) {
      result = {
        ...result,
        held: result.held.map((hold) => (hold.lock === released ? { ...hold, depth: hold.depth - 1 } : hold)),
      };
    } else {
      invariants?.beforeUnlock(result, node, released);
      result = publish(result, node, released, run);
    }
  }
  return result;
}

/** A callback that unlocks what it did not lock does so for the thread that called into the library. */
function lend(node: number, { model, lentLocks, exchange, flow }: Run): void {
  const { graph, memory } = model;
  if (!graph.threads[graph.nodes[node].thread].interrupts) return;
  for (const { object } of memory.footprintOf(node).targets) {
    if (lentLocks.has(object)) continue;
    lentLocks.add(object);
    for (const [procedure, { entry }] of graph.procedures.entries())
      if (flow.rank[entry] >= 0) exchange.stale.add(procedure);
  }
}

/** Shows the next holder of `released` each store of this section that may be its cell's latest, with the value now. */
function publish(state: State, node: number, released: number, run: Run): State {
  const { memory } = run.model;
  let unpublished: readonly Unpublished[] = [];
  for (const entry of state.unpublished) {
    const guard = entry.guards.find((candidate) => candidate.lock === released);
    const guards = entry.guards.filter((candidate) => candidate !== guard);
    if (guards.length > 0) unpublished = joinUnpublished(unpublished, [guard ? { ...entry, guards } : entry]);
    if (!guard) continue;
    const { store, cell } = entry;
    const exposure = { store, guards, publication: { unlock: node, released: guard }, releaseFence: undefined };
    const value = readVariable(state, cellVariable(memory, cell), memory.cells[cell].type);
    run.emit(node, run.interferences.summaryOf(cell, exposure), { value, facts: run.order ? state.facts : [] });
  }
  return { ...state, held: state.held.filter((hold) => hold.lock !== released), unpublished };
}
