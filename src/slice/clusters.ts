import { groupBy } from '../ir/collections.js';
import { UnionFind } from '../ir/union-find.js';
import type { Assertion } from '../ir/unit.js';
import type { Dependence } from './dependence.js';
import { smallSliceOf } from './slice.js';

/** Each cluster costs at least one pass over the graph; this many nodes may be spent on such passes. */
const PASS_BUDGET = 100_000;

/** Slices with more nodes nearly always overlap, and form one cluster. */
const LARGE_SLICE = 3000;

/** Each part costs its worker a model of the program, and a first pass over it. */
const MAX_PARTS = 4;
const MIN_NODES_TO_SPLIT = 2000;
const MIN_ASSERTIONS_TO_SPLIT = 4;

/**
 * Dependency-guided clustering: assertions whose slices have no shared load in common are analysed apart, so that
 * their loads' sources are not multiplied together. Clusters beyond what the budget allows are paired up.
 */
export function clustersOf(dependence: Dependence, assertions: readonly Assertion[]): Assertion[][] {
  return batchesOf(dependence, assertions, Math.ceil(PASS_BUDGET / dependence.model.graph.nodes.length));
}

/** The clusters of a large program, in a few parts that workers can take at once. */
export function partsOf(dependence: Dependence, assertions: readonly Assertion[]): Assertion[][] {
  const isLarge = dependence.model.graph.nodes.length >= MIN_NODES_TO_SPLIT;
  const parts = isLarge ? batchesOf(dependence, assertions, MAX_PARTS) : [];
  const [, ...others] = parts.toSorted((a, b) => b.length - a.length);
  return others.flat().length >= MIN_ASSERTIONS_TO_SPLIT ? parts : [[...assertions]];
}

function batchesOf(dependence: Dependence, assertions: readonly Assertion[], limit: number): Assertion[][] {
  const { memory } = dependence.model;
  if (assertions.length < 2) return [[...assertions]];

  const known = dependence.haveLargeSlices;
  const linked = new UnionFind();
  const firstUser = new Map<number, number>();
  const large: Assertion[] = [];
  const small: Assertion[] = [];
  for (const assertion of assertions) {
    const slice = known.has(assertion) ? undefined : smallSliceOf(dependence, assertion, LARGE_SLICE);
    if (!slice) known.add(assertion);
    const index = (slice ? small : large).push(assertion) - 1;
    for (const node of slice ?? []) {
      if (!dependence.needsOf(node).cells.some((cell) => memory.cells[cell].shared)) continue;
      linked.unite(index, firstUser.get(node) ?? index);
      firstUser.set(node, index);
    }
  }
  const clusters = [...groupBy(small.keys(), (index) => linked.find(index)).values()];
  const batches = [...groupBy(clusters.keys(), (index) => index % limit).values()].map((batch) =>
    batch.flatMap((cluster) => clusters[cluster].map((index) => small[index])),
  );
  return large.length > 0 ? [...batches, large] : batches;
}
