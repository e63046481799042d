import { Parallelism } from '../../concurrency/parallelism.js';
import type { Assertion } from '../../ir/unit.js';
import type { Dependence } from '../../slice/dependence.js';
import type { ThreadModularFixpoint } from '../solver/fixpoint.js';
import { provenanceOf } from './provenance.js';

/**
 * Whether the condition of `assertion` comes from shared cells, and locks or the order keep all writes away from each
 * of its loads. Only then is a run that has the order and the locks' invariants, but no partitions, likely to gain.
 */
export function restsOnProtectedCells(
  fixpoint: ThreadModularFixpoint,
  dependence: Dependence,
  assertion: Assertion,
): boolean {
  const { graph, memory } = dependence.model;
  const loads = provenanceOf(fixpoint, dependence, assertion).filter((node) => graph.nodes[node].step.kind === 'load');
  const sharedAt = (load: number): number[] =>
    memory.footprintOf(load).cells.filter((cell) => memory.cells[cell].shared);
  if (!loads.some((load) => sharedAt(load).length > 0)) return false;

  const parallelism = new Parallelism(fixpoint.order.flow, fixpoint.order);
  return loads.every((load) => {
    const writes = sharedAt(load).flatMap((cell) => dependence.writersOf(cell).flatMap(({ nodes }) => nodes));
    const reached = writes.filter((write) => fixpoint.context.arrivals[write] !== undefined);
    const isExposed = parallelism.isExposedAt(load, parallelism.rivalsAmong(reached, [load]));
    return !isExposed && !memory.footprintOf(load).readsUntracked;
  });
}
