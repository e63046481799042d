import { restsOnProtectedCells } from '../analysis/explain/prospects.js';
import { MAX_PARTITIONED_NODES } from '../analysis/limits.js';
import { LocalAnalysis } from '../analysis/local/local-analysis.js';
import type { ThreadModularFixpoint } from '../analysis/solver/fixpoint.js';
import { GlobalInvariants } from '../analysis/solver/global-invariants.js';
import type { Arrivals } from '../analysis/solver/results.js';
import { reaches } from '../analysis/solver/results.js';
import type { Assertion } from '../ir/unit.js';
import { Clusters } from '../slice/clusters.js';
import type { Dependence } from '../slice/dependence.js';
import { FixpointRunner } from './fixpoint-runner.js';
import { partitionedStepsFor, SIMILAR_SLICE } from './limits.js';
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

/** What the runs with partitions have shown of the effort that some assertions take. */
interface Effort {
  /** One of them had to merge partitions. */
  readonly isCrowded: boolean;
  /** The latest that spent its steps. */
  readonly overrun?: Overrun | undefined;
}

/** A run that spends its steps merges all its partitions, and then shows no more than a stage that never had any. */
function wouldOverrun(partitions: number, steps: number, nodes: number, { overrun }: Effort): boolean {
  if (!overrun || nodes < SIMILAR_SLICE * overrun.nodes) return false;
  return partitions >= overrun.partitions && steps <= overrun.steps;
}

function mayGain(stage: FixpointStage, nodes: number, effort: Effort): boolean {
  if (nodes > stage.maxNodes || (stage.onlyAddsPartitions && !effort.isCrowded)) return false;
  return !wouldOverrun(stage.partitions(nodes), stage.steps(nodes), nodes, effort);
}

function effortAfter({ context }: ThreadModularFixpoint, stage: FixpointStage, nodes: number, before: Effort): Effort {
  const [partitions, steps] = [stage.partitions(nodes), stage.steps(nodes)];
  if (partitions === 1) return before;
  const overrun = context.isSpent ? { nodes, partitions, steps } : before.overrun;
  return { isCrowded: before.isCrowded || context.isCrowded, overrun };
}

/** Assertions that one fixpoint has left open. */
interface OpenGroup {
  readonly assertions: readonly Assertion[];
  readonly fixpoint: ThreadModularFixpoint;
  /** If they are one cluster, the nodes of its slice that the fixpoint reached. */
  readonly live?: readonly number[];
  readonly effort: Effort;
}

type Cluster = OpenGroup & { readonly live: readonly number[] };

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
    /** Tells which of some assertions a search has settled. They are yielded as `open`, since no fixpoint proved them. */
    private readonly search: (assertions: readonly Assertion[]) => ReadonlySet<Assertion> = () => new Set(),
  ) {
    this.runner = new FixpointRunner(dependence, options.analysis === 'full');
    this.clusters = new Clusters(dependence);
  }

  /** Yields each assertion once, as soon as it is settled, so that its fixpoint need not be kept. */
  *prove(assertions: readonly Assertion[], without: readonly Method[]): Generator<Settlement> {
    if (assertions.length === 0) return;
    const [first, ...later] = stagesOf(this.options);
    const solved = this.runner.solve(assertions, this.runner.sliceFor(assertions), first);
    let open = yield* this.sift({ assertions, fixpoint: solved, effort: { isCrowded: false } });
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
      case 'search':
        return this.leaveToSearch(open);
      case 'local':
        return this.analyseLocally(open, stage);
    }
  }

  private *refine(open: readonly OpenGroup[], stage: FixpointStage): Progress {
    const left: OpenGroup[] = [];
    for (const cluster of open.flatMap((group) => this.clustersOf(group))) {
      const { fixpoint, live, effort } = cluster;
      const assertions = mayGain(stage, live.length, effort) ? this.promisingIn(cluster, stage) : [];
      const others = cluster.assertions.filter((assertion) => !assertions.includes(assertion));
      if (others.length > 0) left.push({ ...cluster, assertions: others });
      if (assertions.length === 0) continue;
      const refined = this.runner.refine(assertions, live, stage, fixpoint);
      const spent = effortAfter(refined, stage, live.length, effort);
      left.push(...(yield* this.sift({ assertions, fixpoint: refined, effort: spent })));
    }
    return left;
  }

  /** On a large slice, another fixpoint doubles the time. What it adds to the local analysis is about shared cells. */
  private promisingIn({ assertions, fixpoint, live }: Cluster, stage: FixpointStage): readonly Assertion[] {
    if (live.length <= MAX_PARTITIONED_NODES || !stage.usesOrder) return assertions;
    return assertions.filter((assertion) => restsOnProtectedCells(fixpoint, this.dependence, assertion));
  }

  /** What this leaves open stays with its earlier fixpoint, whose slice is smaller. */
  private *findInvariants(open: readonly OpenGroup[], stage: FixpointStage): Progress {
    const left: OpenGroup[] = [];
    for (const cluster of open.flatMap((group) => this.clustersOf(group))) {
      const { assertions, fixpoint, live, effort } = cluster;
      const isDear = wouldOverrun(stage.partitions(live.length), partitionedStepsFor(live.length), live.length, effort);
      const affordable = isDear ? { ...stage, partitions: () => 1 } : stage;
      const richer =
        live.length <= stage.maxNodes ? this.runner.solveWithInvariants(assertions, affordable) : undefined;
      if (!richer) left.push(cluster);
      else
        for (const group of yield* this.sift({ assertions, fixpoint: richer, effort }))
          left.push({ ...group, fixpoint });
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

  private leaveToSearch(open: readonly OpenGroup[]): Progress {
    const settled = this.search(open.flatMap(({ assertions }) => assertions));
    return settleEach(
      open,
      (fixpoint) => (assertion) => (settled.has(assertion) ? { kind: 'open', assertion, fixpoint } : undefined),
    );
  }

  private *analyseLocally(open: readonly OpenGroup[], stage: Stage & { method: 'local' }): Progress {
    const isNew = ({ fixpoint }: OpenGroup): boolean =>
      fixpoint.context.slice.size >= stage.minNodes && !this.analysedLocally.has(fixpoint);
    const left = yield* settleEach(open.filter(isNew), (fixpoint) => {
      const { context } = fixpoint;
      const order = context.order ?? (stage.usesOrder ? fixpoint.order : undefined);
      const invariants = new GlobalInvariants(context, this.runner.graphs, order);
      const analysis = new LocalAnalysis(invariants, this.dependence, stage.usesOctagons);
      return (assertion) => {
        const local = analysis.prove(assertion);
        return local && { kind: 'proved', assertion, fixpoint, local };
      };
    });
    const passed = open.filter((group) => !isNew(group));
    for (const { fixpoint } of left) this.analysedLocally.add(fixpoint);
    return [...passed, ...left];
  }

  /** Settles the assertions whose failure the group's fixpoint did not reach. */
  private sift(group: OpenGroup): Progress {
    return settleEach(
      [group],
      (fixpoint) => (assertion) =>
        reaches(fixpoint.context, this.dependence, assertion, ['fail'])
          ? undefined
          : { kind: 'proved', assertion, fixpoint },
    );
  }

  private clustersOf({ assertions, fixpoint, live, effort }: OpenGroup): Cluster[] {
    if (live) return [{ assertions, fixpoint, live, effort }];
    const clusters = this.options.analysis === 'full' ? this.clusters.of(assertions) : [assertions];
    return clusters.map((cluster) => ({
      assertions: cluster,
      effort,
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
  for (const { assertions, fixpoint, effort } of open) {
    const judge = judgeOf(fixpoint);
    const left: Assertion[] = [];
    for (const assertion of assertions) {
      const settlement = judge(assertion);
      if (settlement) yield settlement;
      else left.push(assertion);
    }
    if (left.length > 0) groups.push({ assertions: left, fixpoint, effort });
  }
  return groups;
}
