import { tempsIn } from '../ir/expression.js';
import type { Flow } from '../program/flow.js';
import { type Graph, targetOf } from '../program/graph.js';
import { append, groupBy } from '../support/collections.js';
import { isCycle, reachableFrom } from '../support/components.js';
import { immediateDominators } from '../support/dominators.js';
import { type Loop, loopsIn, weakTopologicalOrder } from '../support/loops.js';

/** The virtual node that follows every way for a thread to end. */
export const END = -1;

export interface Control {
  /** The choices that decide whether each node runs. */
  readonly deciders: ReadonlyMap<number, readonly number[]>;
  /** The first node that every path from a node to the end goes through. */
  readonly postDominator: ReadonlyMap<number, number>;
}

/** Ferrante, Ottenstein and Warren's control dependence, within one thread. */
export function controlOf(flow: Flow, thread: number): Control {
  const components = flow.components[thread];
  const isEndless = (component: readonly number[]): boolean =>
    isCycle(component, flow.successors) &&
    component.every((node) => flow.successors(node).every((next) => flow.rank[next] === flow.rank[node]));
  const last = new Set(
    components.flatMap((component) =>
      flow.successors(component[0]).length === 0 || isEndless(component) ? component[0] : [],
    ),
  );
  const postDominator = immediateDominators(
    END,
    (node) => (node === END ? [...last] : flow.predecessors(node)),
    (node) => (node === END ? [] : last.has(node) ? [...flow.successors(node), END] : flow.successors(node)),
  );

  const deciders = new Map<number, number[]>();
  for (const choice of components.flat()) {
    const successors = flow.successors(choice);
    if (successors.length < 2) continue;
    const meeting = postDominator.get(choice);
    for (const successor of successors) {
      for (let node = successor; node !== meeting && node !== END; node = postDominator.get(node) ?? END) {
        if (deciders.get(node)?.at(-1) === choice) break;
        append(deciders, node, choice);
      }
    }
  }
  return { deciders, postDominator };
}

/** The exits of `loop`, unless one of them only counts: it tests, by `<` or the like, a variable that the loop steps. */
function exitsThatMayWait({ nodes }: Graph, loop: Loop): number[] {
  const exits = [...loop.members].filter((node) => nodes[node].next.some((next) => !loop.members.has(next)));
  const assignments = groupBy(loop.members, (node) => targetOf(nodes[node].step)?.id);
  const sourcesOf = (temp: number): number[] =>
    (assignments.get(temp) ?? []).flatMap((node) => {
      const { step } = nodes[node];
      return step.kind === 'assign' ? tempsIn(step.value) : [];
    });
  const isStepped = (temp: number): boolean => reachableFrom(sourcesOf(temp), sourcesOf).has(temp);
  const counts = (exit: number): boolean => {
    const { step } = nodes[exit];
    if (step.kind !== 'branch' || step.condition.kind !== 'comparison') return false;
    return !['==', '!='].includes(step.condition.operator) && tempsIn(step.condition).some(isStepped);
  };
  return exits.some(counts) ? [] : exits;
}

/** The exits of the loops that a thread may wait in. What follows depends on them, though no value flows from them. */
export function waitingExits(graph: Graph, procedure: number): number[] {
  const order = weakTopologicalOrder(graph.procedures[procedure].entry, (node) => graph.nodes[node].next);
  return loopsIn(order).flatMap((loop) => exitsThatMayWait(graph, loop));
}
