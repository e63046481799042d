import { ensure, groupBy } from '../../support/collections.js';
import { reachableFrom } from '../../support/components.js';
import { type Graph, REGISTRY } from '../graph.js';
import type { GraphPointsTo } from './points-to.js';

/** Which threads a `join` may be given. */
export interface Handles {
  joinedBy(node: number): readonly number[];
  /** The thread that it waits for, if its handle can be no other's. */
  onlyJoinedBy(node: number): number | undefined;
  /** Whether `thread` may itself be waiting for the joiner. The join may then fail at once, with `EDEADLK`. */
  mayCloseCycle(node: number, thread: number): boolean;
}

export function handlesOf({ nodes, threads }: Graph, pointsTo: GraphPointsTo): Handles {
  const threadOfHandle = new Map(threads.map(({ handle }, thread) => [handle, thread]));
  const joins = groupBy(
    nodes.flatMap(({ step }, node) => (step.kind === 'join' ? node : [])),
    (node) => nodes[node].thread,
  );
  const awaited = new Map<number, ReadonlySet<number>>();

  const pointeesAt = (node: number): number[] => {
    const { step } = nodes[node];
    return step.kind === 'join' ? [...pointsTo.targetsOf(step.handle).keys()] : [];
  };
  const joinedBy = (node: number): number[] => {
    const pointees = pointeesAt(node);
    const handles = pointees.includes(REGISTRY.world) ? [...pointees, ...pointsTo.escaped] : pointees;
    return handles.flatMap((object) => threadOfHandle.get(object) ?? []);
  };
  // A callback may run on any thread: it waits on behalf of each, and its `pthread_self` may be the handle of each.
  const inCallbacks = threads.flatMap(({ interrupts }, thread) => (interrupts ? (joins.get(thread) ?? []) : []));
  const awaitedBy = (thread: number): number[] =>
    [...(joins.get(thread) ?? []), ...inCallbacks].flatMap((node) =>
      pointeesAt(node).includes(REGISTRY.world) ? [...threads.keys()] : joinedBy(node),
    );
  const mayCloseCycle = (node: number, thread: number): boolean =>
    threads[nodes[node].thread].interrupts ||
    ensure(awaited, thread, () => reachableFrom([thread], awaitedBy)).has(nodes[node].thread);
  const onlyJoinedBy = (node: number): number | undefined => {
    const [handle, ...others] = pointeesAt(node);
    const thread = others.length === 0 ? threadOfHandle.get(handle) : undefined;
    return thread === undefined || mayCloseCycle(node, thread) ? undefined : thread;
  };
  return { joinedBy, onlyJoinedBy, mayCloseCycle };
}
