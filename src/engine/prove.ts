import { LocalAnalysis } from '../analysis/local/local-analysis.js';
import type { Guess } from '../analysis/solver/context.js';
import { AnalysisContext } from '../analysis/solver/context.js';
import { ThreadModularFixpoint } from '../analysis/solver/fixpoint.js';
import { packFor } from '../analysis/solver/packs.js';
import { ProcedureGraphs } from '../analysis/solver/procedure-graphs.js';
import type { Arrivals } from '../analysis/solver/results.js';
import { reaches } from '../analysis/solver/results.js';
import type { ProgramOrder } from '../concurrency/order/program-order.js';
import type { Program } from '../ir/program.js';
import type { Assertion } from '../ir/unit.js';
import { findViolations } from '../search/search.js';
import { Clusters } from '../slice/clusters.js';
import type { Dependence } from '../slice/dependence.js';
import type { Slice } from '../slice/slice.js';
import { sliceOf } from '../slice/slice.js';
import { NodeSet } from '../support/node-set.js';
import type { Reason } from '../verdicts/reason.js';
import type { Schedule } from '../verdicts/schedule.js';
import type { CheckerOptions } from './checker-types.js';
import type { FixpointStage, Method, Stage } from './stages.js';
import { stagesOf } from './stages.js';

/** What became of an assertion, with the fixpoint that proved it or, if none did, the last that tried. */
export type Settlement = { readonly assertion: Assertion; readonly fixpoint: ThreadModularFixpoint } & (
  | { readonly kind: 'proved'; readonly local?: Arrivals }
  | { readonly kind: 'violated'; readonly schedule: Schedule }
  /** The `obstacle` kept the search from telling whether a run fails. */
  | { readonly kind: 'open'; readonly obstacle: Reason | undefined }
  | { readonly kind: 'deferred'; readonly part: number }
);

/** Assertions that one fixpoint has left open. */
interface OpenGroup {
  readonly assertions: readonly Assertion[];
  readonly fixpoint: ThreadModularFixpoint;
  /** If they are one cluster, the nodes of its slice that the fixpoint reached. */
  readonly live?: readonly number[];
}

/** Yields what it settles, and returns what it leaves. */
type Progress = Generator<Settlement, readonly OpenGroup[]>;

/** Takes assertions through the stages. Each gets what the ones before left, and the order that they established. */
export class Prover {
  private readonly graphs: ProcedureGraphs;
  private readonly clusters: Clusters;
  private readonly obstacles = new Map<Assertion, Reason>();

  constructor(
    private readonly program: Program,
    private readonly dependence: Dependence,
    private readonly options: CheckerOptions,
  ) {
    this.graphs = new ProcedureGraphs(dependence.model.graph);
    this.clusters = new Clusters(dependence);
  }

  /** Yields each assertion once, as soon as it is settled, so that its fixpoint need not be kept. */
  *prove(assertions: readonly Assertion[], without: readonly Method[]): Generator<Settlement> {
    if (assertions.length === 0) return;
    const [first, ...later] = stagesOf(this.options);
    let open = yield* this.sift(assertions, this.solve(assertions, this.sliceFor(assertions), first, undefined));
    for (const stage of later) {
      if (open.length > 0 && !without.includes(stage.method)) open = yield* this.apply(stage, open);
    }
    for (const { assertions: left, fixpoint } of open) {
      for (const assertion of left) {
        yield { kind: 'open', assertion, fixpoint, obstacle: this.obstacles.get(assertion) };
        this.obstacles.delete(assertion);
      }
    }
  }

  private apply(stage: Stage, open: readonly OpenGroup[]): Progress {
    switch (stage.method) {
      case 'fixpoint':
        return this.refine(open, stage);
      case 'divide':
        return this.divide(open);
      case 'search':
        return this.search(open);
      case 'local':
        return this.analyseLocally(open, stage.usesOctagons);
    }
  }

  private *refine(open: readonly OpenGroup[], stage: FixpointStage): Progress {
    const left: OpenGroup[] = [];
    for (const cluster of open.flatMap((group) => this.clustersOf(group))) {
      const { assertions, fixpoint, live } = cluster;
      if (live.length > stage.maxNodes) {
        left.push(cluster);
        continue;
      }
      const { rank } = fixpoint.order.flow;
      const slice = new NodeSet(
        rank.length,
        live.filter((node) => rank[node] >= 0),
      );
      left.push(...(yield* this.sift(assertions, this.solve(assertions, slice, stage, fixpoint.order))));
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

  private search(open: readonly OpenGroup[]): Progress {
    const { nodes } = this.dependence.model.graph;
    const targets = open.flatMap(({ assertions }) => assertions);
    const relevant = new Set([...sliceOf(this.dependence, targets)].flatMap((node) => nodes[node].source ?? []));
    const findings = findViolations(this.program, targets, { relevant, values: [], runs: this.options.invocations });
    for (const [assertion, finding] of findings)
      if (finding.kind === 'invented') this.obstacles.set(assertion, finding.reason);
    return settleEach(open, (fixpoint) => (assertion) => {
      const finding = findings.get(assertion);
      return finding?.kind === 'violated' ? { ...finding, assertion, fixpoint } : undefined;
    });
  }

  private analyseLocally(open: readonly OpenGroup[], usesOctagons: boolean): Progress {
    return settleEach(open, (fixpoint) => {
      const analysis = new LocalAnalysis(fixpoint.context, this.dependence, this.graphs, usesOctagons);
      return (assertion) => {
        const local = analysis.prove(assertion);
        return local && { kind: 'proved', assertion, fixpoint, local };
      };
    });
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

  private clustersOf({ assertions, fixpoint, live }: OpenGroup): Required<OpenGroup>[] {
    if (live) return [{ assertions, fixpoint, live }];
    const clusters = this.options.analysis === 'full' ? this.clusters.of(assertions) : [assertions];
    return clusters.map((cluster) => ({
      assertions: cluster,
      fixpoint,
      live: [...this.sliceFor(cluster)].filter((node) => fixpoint.context.arrivals[node] !== undefined),
    }));
  }

  private sliceFor(assertions: readonly Assertion[]): Slice {
    const { flow } = this.dependence.model;
    return this.options.analysis === 'full'
      ? sliceOf(this.dependence, assertions)
      : new NodeSet(flow.rank.length, flow.components.flat(2));
  }

  /** Solves again, without them, for as long as the solution refutes some of its guesses. */
  private solve(
    assertions: readonly Assertion[],
    slice: Slice,
    stage: FixpointStage,
    known: ProgramOrder | undefined,
  ): ThreadModularFixpoint {
    const { dependence } = this;
    const distrusted = new Set<Guess>();
    const precision = {
      bound: stage.partitions(slice.size),
      order: stage.usesOrder ? known : undefined,
      pack: stage.usesOctagons ? packFor(dependence, slice, assertions) : undefined,
      budget: stage.steps(slice.size),
      distrusted,
    };
    for (;;) {
      const context = new AnalysisContext(dependence.model, known?.flow ?? dependence.model.flow, slice, precision);
      const fixpoint = new ThreadModularFixpoint(context, this.graphs);
      fixpoint.solve();
      fixpoint.narrow(
        stage.narrowings(slice.size),
        () => !assertions.some((assertion) => reaches(context, dependence, assertion, ['fail'])),
      );
      if (context.refuted.size === 0) return fixpoint;
      for (const guess of context.refuted) distrusted.add(guess);
    }
  }
}

/** Yields what the judge of each group's fixpoint settles. */
function* settleEach(
  open: readonly OpenGroup[],
  judgeOf: (fixpoint: ThreadModularFixpoint) => (assertion: Assertion) => Settlement | undefined,
): Progress {
  const groups: OpenGroup[] = [];
  for (const { assertions, fixpoint } of open) {
    const judge = judgeOf(fixpoint);
    const left: Assertion[] = [];
    for (const assertion of assertions) {
      const settlement = judge(assertion);
      if (settlement) yield settlement;
      else left.push(assertion);
    }
    if (left.length > 0) groups.push({ assertions: left, fixpoint });
  }
  return groups;
}
