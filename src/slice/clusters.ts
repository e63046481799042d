import { groupBy } from '../ir/collections.js';
import { UnionFind } from '../ir/union-find.js';
import type { Assertion } from '../ir/unit.js';
import type { Dependence } from './dependence.js';
import { sliceOf } from './slice.js';

/** Each cluster costs at least one pass over the graph; this many nodes may be spent on such passes. */
const PASS_BUDGET = 100_000;

/**
 * Dependency-guided clustering: assertions whose slices have no shared load in common are analysed apart, so that
 * their loads' sources are not multiplied together. Clusters beyond what the budget allows are paired up.
 */
export function clustersOf(dependence: Dependence, assertions: readonly Assertion[]): Assertion[][] {
  const { graph, memory } = dependence.model;
  const limit = Math.floor(PASS_BUDGET / graph.nodes.length);
  if (limit < 2 || assertions.length < 2) return [[...assertions]];

  const linked = new UnionFind();
  const firstUser = new Map<number, number>();
  for (const [index, assertion] of assertions.entries()) {
    for (const node of sliceOf(dependence, [assertion])) {
      if (graph.nodes[node].step.kind !== 'load') continue;
      if (!memory.footprintOf(node).cells.some((cell) => memory.cells[cell].shared)) continue;
      linked.unite(index, firstUser.get(node) ?? index);
      firstUser.set(node, index);
    }
  }
  const clusters = [...groupBy(assertions.keys(), (index) => linked.find(index)).values()];
  const batches = groupBy(clusters.keys(), (index) => index % limit).values();
  return [...batches].map((batch) => batch.flatMap((cluster) => clusters[cluster].map((index) => assertions[index])));
}
