import { append } from '../../support/collections.js';
import { isCycle, reachableFrom, stronglyConnected } from '../../support/components.js';
import type { Flow } from '../flow.js';
import { type Graph, REGISTRY } from '../graph.js';
import type { GraphPointsTo } from '../pointers/points-to.js';

export interface Sharing {
  /** One thread may read what another wrote. */
  readonly shared: boolean;
  /** The object stands for one piece of memory: in the whole execution, or, if not shared, in each thread. */
  readonly single: boolean;
  /** The object stands for one piece of memory in the whole execution, and so can hold a lock. */
  readonly unique: boolean;
}

/** The objects whose address may pass from one thread to another. */
function publishedObjects(graph: Graph, pointsTo: GraphPointsTo): Set<number> {
  const roots = [...pointsTo.escaped];
  for (const [object, { kind }] of graph.objects.entries()) {
    if (kind === 'static' || (kind === 'registry' && object !== REGISTRY.freed)) roots.push(object);
  }
  for (const { step } of graph.nodes) {
    if (step.kind === 'spawn') for (const value of step.arguments) roots.push(...pointsTo.targetsOf(value).keys());
  }
  return reachableFrom(roots, (object) => pointsTo.pointeesOf(object));
}

function recursiveProcedures(graph: Graph): Set<number> {
  const calls = new Map<number, number[]>();
  for (const { step, procedure } of graph.nodes) if (step.kind === 'call') append(calls, procedure, step.procedure);
  const callees = (procedure: number): number[] => calls.get(procedure) ?? [];
  const components = stronglyConnected(calls.keys(), callees);
  return new Set(components.filter((component) => isCycle(component, callees)).flat());
}

/** Classifies each object, given the threads that touch it and whether any writes it. */
export function sharingOf(
  flow: Flow,
  pointsTo: GraphPointsTo,
  users: ReadonlyMap<number, ReadonlySet<number>>,
  written: ReadonlySet<number>,
): Sharing[] {
  const { graph } = flow;
  const published = publishedObjects(graph, pointsTo);
  const recursive = recursiveProcedures(graph);

  return graph.objects.map(({ kind, owner }, object) => {
    const threads = [...(users.get(object) ?? [])];
    const home = owner === undefined ? undefined : graph.nodes[owner];
    const staysHome = (thread: number): boolean => (home ? thread === home.thread : !graph.threads[thread].interrupts);
    const confined =
      (home !== undefined || kind === 'thread-local') && !published.has(object) && threads.every(staysHome);
    const shared =
      !confined && written.has(object) && (threads.length > 1 || !threads.every((thread) => flow.isSingle(thread)));

    if (kind === 'thread-local') return { shared, single: confined || graph.threads.length === 1, unique: false };
    const isGlobal = kind === 'static' || kind === 'function' || kind === 'external';
    if (owner === undefined || !home) return { shared, single: isGlobal, unique: isGlobal };
    // A local's earlier lifetimes have ended, but a heap block outlives the next allocation.
    const oncePerThread = kind === 'local' ? !recursive.has(home.procedure) : !flow.repeats(owner);
    const unique = oncePerThread && flow.isSingle(home.thread);
    return { shared, single: unique || (oncePerThread && confined), unique };
  });
}
