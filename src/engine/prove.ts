import { LocalAnalysis } from '../analysis/local/local-analysis.js';
import type { ThreadModularFixpoint } from '../analysis/solver/fixpoint.js';
import type { Arrivals } from '../analysis/solver/results.js';
import { reaches } from '../analysis/solver/results.js';
import type { Assertion } from '../ir/unit.js';
import { Clusters } from '../slice/clusters.js';
import type { Dependence } from '../slice/dependence.js';
import { FixpointRunner } from './fixpoint-runner.js';
import { SIMILAR_SLICE } from './limits.js';
import type { FixpointStage, Method, Stage, Strategy } from './stages.js';
import { stagesOf } from './stages.js';

/** What became of an assertion, with the fixpoint that proved it or, if none did, the last that tried. */
export type Settlement = { readonly assertion: Assertion; readonly fixpoint: ThreadModularFixpoint } & (
  | { readonly kind: 'proved'; readonly local?: Arrivals }
  | { readonly kind: 'open' }
  | { readonly kind: 'deferred'; readonly part: number }
);

interface Overrun {
  readonly nodes: number;
  readonly partitions: number;
  readonly steps: number;
}

/** A run that spends its steps merges all its partitions, and then shows no more than a stage that never had any. */
function wouldOverrun(stage: FixpointStage, nodes: number, earlier: Overrun | undefined): boolean {
  if (!earlier || nodes < SIMILAR_SLICE * earlier.nodes) return false;
  return stage.partitions(nodes) >= earlier.partitions && stage.steps(nodes) <= earlier.steps;
}

/** Assertions that one fixpoint has left open. */
interface OpenGroup {
  readonly assertions: readonly Assertion[];
  readonly fixpoint: ThreadModularFixpoint;
  /** If they are one cluster, the nodes of its slice that the fixpoint reached. */
  readonly live?: readonly number[];
  /** The latest run for them that spent its steps on partitions. */
  readonly overrun?: Overrun | undefined;
}

/** Yields what it settles, and returns what it leaves. */
type Progress = Generator<Settlement, readonly OpenGroup[]>;

/** Takes assertions through the stages. Each gets what the ones before left, and the order that they established. */
export class Prover {
  private readonly runner: FixpointRunner;
  private readonly clusters: Clusters;
  private readonly analysedLocally = new WeakSet<ThreadModularFixpoint>();

  constructor(
    private readonly dependence: Dependence,
    private readonly options: Strategy,
  ) {
    this.runner = new FixpointRunner(dependence, options.analysis === 'full');
    this.clusters = new Clusters(dependence);
  }

  /** Yields each assertion once, as soon as it is settled, so that its fixpoint need not be kept. */
  *prove(assertions: readonly Assertion[], without: readonly Method[]): Generator<Settlement> {
    if (assertions.length === 0) return;
    const [first, ...later] = stagesOf(this.options);
    let open = yield* this.sift(assertions, this.runner.solve(assertions, this.runner.sliceFor(assertions), first));
    for (const stage of later) {
      if (open.length > 0 && !without.includes(stage.method)) open = yield* this.apply(stage, open);
    }
    for (const { assertions: left, fixpoint } of open) {
      for (const assertion of left) yield { kind: 'open', assertion, fixpoint };
    }
  }

  private apply(stage: Stage, open: readonly OpenGroup[]): Progress {
    switch (stage.method) {
      case 'fixpoint':
        return this.refine(open, stage);
      case 'invariants':
        return this.findInvariants(open, stage.fixpoint);
      case 'divide':
        return this.divide(open);
      case 'local':
        return this.analyseLocally(open, stage.usesOctagons);
    }
  }

  private *refine(open: readonly OpenGroup[], stage: FixpointStage): Progress {
    const left: OpenGroup[] = [];
    for (const cluster of open.flatMap((group) => this.clustersOf(group))) {
      const { assertions, fixpoint, live, overrun } = cluster;
      if (live.length > stage.maxNodes || wouldOverrun(stage, live.length, overrun)) {
        left.push(cluster);
        continue;
      }
      const refined = this.runner.refine(assertions, live, stage, fixpoint);
      const [nodes, partitions, steps] = [live.length, stage.partitions(live.length), stage.steps(live.length)];
      const latest = partitions > 1 && refined.context.isSpent ? { nodes, partitions, steps } : overrun;
      for (const group of yield* this.sift(assertions, refined)) left.push({ ...group, overrun: latest });
    }
    return left;
  }

  /** What this leaves open stays with its earlier fixpoint, whose slice is smaller. */
  private *findInvariants(open: readonly OpenGroup[], stage: FixpointStage): Progress {
    const left: OpenGroup[] = [];
    for (const cluster of open.flatMap((group) => this.clustersOf(group))) {
      const { assertions, fixpoint, live, overrun } = cluster;
      const affordable = wouldOverrun(stage, live.length, overrun) ? { ...stage, partitions: () => 1 } : stage;
      const richer =
        live.length <= stage.maxNodes ? this.runner.solveWithInvariants(assertions, affordable) : undefined;
      if (!richer) left.push(cluster);
      else for (const group of yield* this.sift(assertions, richer)) left.push({ ...group, fixpoint, overrun });
    }
    return left;
  }

  private *divide(open: readonly OpenGroup[]): Progress {
    const left: OpenGroup[] = [];
    for (const group of open) {
      const parts = this.clusters.partsOf(group.assertions);
      if (!parts) left.push(group);
      for (const [part, members] of parts?.entries() ?? [])
        for (const assertion of members) yield { kind: 'deferred', assertion, fixpoint: group.fixpoint, part };
    }
    return left;
  }

  private *analyseLocally(open: readonly OpenGroup[], usesOctagons: boolean): Progress {
    const isNew = ({ fixpoint }: OpenGroup): boolean => !this.analysedLocally.has(fixpoint);
    const left = yield* settleEach(open.filter(isNew), (fixpoint) => {
      const analysis = new LocalAnalysis(fixpoint.context, this.dependence, this.runner.graphs, usesOctagons);
      return (assertion) => {
        const local = analysis.prove(assertion);
        return local && { kind: 'proved', assertion, fixpoint, local };
      };
    });
    const passed = open.filter((group) => !isNew(group));
    for (const { fixpoint } of left) this.analysedLocally.add(fixpoint);
    return [...passed, ...left];
  }

  /** Settles those of `assertions` whose failure `fixpoint` did not reach. */
  private sift(assertions: readonly Assertion[], fixpoint: ThreadModularFixpoint): Progress {
    return settleEach(
      [{ assertions, fixpoint }],
      () => (assertion) =>
        reaches(fixpoint.context, this.dependence, assertion, ['fail'])
          ? undefined
          : { kind: 'proved', assertion, fixpoint },
    );
  }

  private clustersOf({ assertions, fixpoint, live, overrun }: OpenGroup): (OpenGroup & { live: readonly number[] })[] {
    if (live) return [{ assertions, fixpoint, live, overrun }];
    const clusters = this.options.analysis === 'full' ? this.clusters.of(assertions) : [assertions];
    return clusters.map((cluster) => ({
      assertions: cluster,
      overrun,
      fixpoint,
      live: [...this.runner.sliceFor(cluster)].filter((node) => fixpoint.context.arrivals[node] !== undefined),
    }));
  }
}

/** Yields what the judge of each group's fixpoint settles. */
function* settleEach(
  open: readonly OpenGroup[],
  judgeOf: (fixpoint: ThreadModularFixpoint) => (assertion: Assertion) => Settlement | undefined,
): Progress {
  const groups: OpenGroup[] = [];
  for (const { assertions, fixpoint, overrun } of open) {
    const judge = judgeOf(fixpoint);
    const left: Assertion[] = [];
    for (const assertion of assertions) {
      const settlement = judge(assertion);
      if (settlement) yield settlement;
      else left.push(assertion);
    }
    if (left.length > 0) groups.push({ assertions: left, fixpoint, overrun });
  }
  return groups;
}
