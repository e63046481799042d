import type { Assertion } from '../ir/unit.js';
import { ensure, groupBy } from '../support/collections.js';
import { UnionFind } from '../support/union-find.js';
import type { Dependence } from './dependence.js';
import { HEAVY_SLICE, LARGEST_CLUSTERED_SLICE, MAX_PARTS, PASS_BUDGET } from './limits.js';
import { SmallSlices } from './slice.js';

interface SliceProfile {
  readonly size: number;
  readonly sharedLoads: readonly number[];
}

/**
 * Dependency-guided clustering: assertions whose slices have no shared load in common are analysed apart, so that
 * their loads' sources are not multiplied together.
 */
export class Clusters {
  private readonly profiles = new Map<Assertion, SliceProfile>();
  private readonly slices: SmallSlices;

  constructor(private readonly dependence: Dependence) {
    this.slices = new SmallSlices(LARGEST_CLUSTERED_SLICE, dependence);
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
    const byWeight = groupBy(clusters, (cluster) => cluster.some((each) => this.profileOf(each).size >= HEAVY_SLICE));
    const [heavy, light] = [byWeight.get(true) ?? [], byWeight.get(false) ?? []];
    return heavy.length < 2 ? undefined : dealt([...heavy, ...light], Math.min(MAX_PARTS, heavy.length));
  }

  private find(assertions: readonly Assertion[]): { small: Assertion[][]; large: Assertion[] } {
    const bySize = groupBy(assertions, (assertion) => this.profileOf(assertion).size <= LARGEST_CLUSTERED_SLICE);
    const small = bySize.get(true) ?? [];
    const linked = new UnionFind();
    const lastUser = new Map<number, number>();
    for (const [index, assertion] of small.entries()) {
      for (const load of this.profileOf(assertion).sharedLoads) {
        linked.unite(index, lastUser.get(load) ?? index);
        lastUser.set(load, index);
      }
    }
    const clusters = [...groupBy(small.keys(), (index) => linked.find(index)).values()];
    return { small: clusters.map((cluster) => cluster.map((index) => small[index])), large: bySize.get(false) ?? [] };
  }

  private profileOf(assertion: Assertion): SliceProfile {
    const { dependence } = this;
    const isShared = (node: number): boolean =>
      dependence.needsOf(node).cells.some((cell) => dependence.model.memory.cells[cell].shared);
    return ensure(this.profiles, assertion, () => {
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
