import { groupBy } from '../ir/collections.js';
import { UnionFind } from '../ir/union-find.js';
import type { Assertion } from '../ir/unit.js';
import type { Dependence } from './dependence.js';
import { smallSliceOf } from './slice.js';

/** Each cluster costs at least one pass over the graph; this many nodes may be spent on such passes. */
const PASS_BUDGET = 100_000;

/** Slices with more nodes nearly always overlap, and form one cluster. */
const LARGE_SLICE = 3000;

/**
 * Dependency-guided clustering: assertions whose slices have no shared load in common are analysed apart, so that
 * their loads' sources are not multiplied together. Clusters beyond what the budget allows are paired up.
 */
export function clustersOf(dependence: Dependence, assertions: readonly Assertion[]): Assertion[][] {
  const { graph, memory } = dependence.model;
  if (assertions.length < 2) return [[...assertions]];

  const linked = new UnionFind();
  const firstUser = new Map<number, number>();
  const large: Assertion[] = [];
  const small: Assertion[] = [];
  for (const assertion of assertions) {
    const slice = smallSliceOf(dependence, assertion, LARGE_SLICE);
    const index = (slice ? small : large).push(assertion) - 1;
    for (const node of slice ?? []) {
      if (!dependence.needsOf(node).cells.some((cell) => memory.cells[cell].shared)) continue;
      linked.unite(index, firstUser.get(node) ?? index);
      firstUser.set(node, index);
    }
  }
  const clusters = [...groupBy(small.keys(), (index) => linked.find(index)).values()];
  const limit = Math.ceil(PASS_BUDGET / graph.nodes.length);
  const batches = [...groupBy(clusters.keys(), (index) => index % limit).values()].map((batch) =>
    batch.flatMap((cluster) => clusters[cluster].map((index) => small[index])),
  );
  return large.length > 0 ? [...batches, large] : batches;
}
