import type { Assertion } from '../ir/unit.js';
import { ensure, groupBy } from '../support/collections.js';
import { UnionFind } from '../support/union-find.js';
import type { Dependence } from './dependence.js';
import { SmallSlices } from './slice.js';

/** Each cluster costs at least one pass over the graph; this many nodes may be spent on such passes. */
const PASS_BUDGET = 100_000;

/** Slices with more nodes nearly always overlap, and form one cluster. */
const LARGE_SLICE = 3000;

/** A part costs its worker a model of the program and a first pass over it, which only a heavy cluster repays. */
const MAX_PARTS = 4;
const HEAVY_SLICE = 200;

interface Outline {
  readonly size: number;
  readonly sharedLoads: readonly number[];
}

/**
 * Dependency-guided clustering: assertions whose slices have no shared load in common are analysed apart, so that
 * their loads' sources are not multiplied together.
 */
export class Clusters {
  private readonly outlines = new Map<Assertion, Outline>();
  private readonly slices: SmallSlices;

  constructor(private readonly dependence: Dependence) {
    this.slices = new SmallSlices(LARGE_SLICE, dependence);
  }

  /** Clusters beyond what the budget allows are paired up. */
  of(assertions: readonly Assertion[]): Assertion[][] {
    if (assertions.length < 2) return [[...assertions]];
    const { small, large } = this.find(assertions);
    const batches = dealt(small, Math.ceil(PASS_BUDGET / this.dependence.model.graph.nodes.length));
    return large.length > 0 ? [...batches, large] : batches;
  }

  /** The clusters in a few parts for workers to take at once, if at least two are worth that. */
  partsOf(assertions: readonly Assertion[]): Assertion[][] | undefined {
    if (assertions.length < 2) return undefined;
    const { small, large } = this.find(assertions);
    const clusters = large.length > 0 ? [large, ...small] : small;
    const byWeight = groupBy(clusters, (cluster) => cluster.some((each) => this.outlineOf(each).size >= HEAVY_SLICE));
    const [heavy, light] = [byWeight.get(true) ?? [], byWeight.get(false) ?? []];
    return heavy.length < 2 ? undefined : dealt([...heavy, ...light], Math.min(MAX_PARTS, heavy.length));
  }

  private find(assertions: readonly Assertion[]): { small: Assertion[][]; large: Assertion[] } {
    const bySize = groupBy(assertions, (assertion) => this.outlineOf(assertion).size <= LARGE_SLICE);
    const small = bySize.get(true) ?? [];
    const linked = new UnionFind();
    const lastUser = new Map<number, number>();
    for (const [index, assertion] of small.entries()) {
      for (const load of this.outlineOf(assertion).sharedLoads) {
        linked.unite(index, lastUser.get(load) ?? index);
        lastUser.set(load, index);
      }
    }
    const clusters = [...groupBy(small.keys(), (index) => linked.find(index)).values()];
    return { small: clusters.map((cluster) => cluster.map((index) => small[index])), large: bySize.get(false) ?? [] };
  }

  private outlineOf(assertion: Assertion): Outline {
    const { dependence } = this;
    const isShared = (node: number): boolean =>
      dependence.needsOf(node).cells.some((cell) => dependence.model.memory.cells[cell].shared);
    return ensure(this.outlines, assertion, () => {
      const slice = this.slices.of(assertion);
      return slice
        ? { size: slice.size, sharedLoads: [...slice].filter(isShared) }
        : { size: Infinity, sharedLoads: [] };
    });
  }
}

/** `clusters`, dealt in turn into at most `count` batches. */
function dealt(clusters: readonly Assertion[][], count: number): Assertion[][] {
  return [...groupBy(clusters.keys(), (index) => index % count).values()].map((batch) =>
    batch.flatMap((index) => clusters[index]),
  );
}
