import { CloseUp } from '../analysis/close-up/close-up.js';
import { orderAfter, reaches } from '../analysis/findings.js';
import { ThreadModularFixpoint } from '../analysis/fixpoint.js';
import type { Arrivals } from '../analysis/invariants.js';
import { packFor } from '../analysis/packs.js';
import { type Guess, Run } from '../analysis/run.js';
import { Shapes } from '../analysis/shapes.js';
import type { ProgramOrder } from '../concurrency/order/program-order.js';
import type { Assertion } from '../ir/unit.js';
import { Clusters } from '../slice/clusters.js';
import type { Dependence } from '../slice/dependence.js';
import { type Slice, sliceOf } from '../slice/slice.js';
import { NodeSet } from '../support/node-set.js';
import { type Stage, type Strategy, stagesOf } from './stages.js';

/** Told of each assertion once, with the run that proved it or, if none did, the last that tried. A close-up adds its states. */
export type Settle = (
  assertion: Assertion,
  isProved: boolean,
  fixpoint: ThreadModularFixpoint,
  closer?: Arrivals,
) => void;

/** Finds, among some assertions, those that surely fail. */
export type Refute = (open: readonly Assertion[]) => ReadonlySet<Assertion>;

/** Takes over parts of the assertions, which are then not settled. */
export type Delegate = (parts: readonly (readonly Assertion[])[]) => void;

/** A finished run of `stages[level]`, for some assertions. */
interface Attempt {
  readonly assertions: readonly Assertion[];
  readonly fixpoint: ThreadModularFixpoint;
  readonly level: number;
}

/** Tries ever more precise analyses, each on what the one before left and with the order that it established. */
export class Prover {
  private readonly shapes: Shapes;
  private readonly clusters: Clusters;
  private readonly stages: readonly Stage[];

  constructor(
    private readonly dependence: Dependence,
    private readonly strategy: Strategy,
  ) {
    this.shapes = new Shapes(dependence.model.graph);
    this.clusters = new Clusters(dependence);
    this.stages = stagesOf(strategy);
  }

  /**
   * `refute` is asked once, before the costly stages, which are spared the assertions that it returns.
   * `delegate` gets what the first stage leaves, if that is worth dividing.
   */
  prove(assertions: readonly Assertion[], settle: Settle, refute: Refute = () => new Set(), delegate?: Delegate): void {
    if (assertions.length === 0) return;
    const first = this.solve(assertions, this.sliceFor(assertions), this.stages[0], undefined);
    const isOpen = (assertion: Assertion): boolean => reaches(first.run, this.dependence, assertion, ['fail']);
    const parts = delegate && this.strategy.analysis === 'full' && this.clusters.partsOf(assertions.filter(isOpen));
    if (parts) {
      for (const assertion of assertions) if (!isOpen(assertion)) settle(assertion, true, first);
      delegate(parts);
      return;
    }
    const left = this.carryOn({ assertions, fixpoint: first, level: 0 }, false, settle);
    if (left.length === 0) return;
    const refuted = refute(left.flatMap((attempt) => attempt.assertions));
    for (const attempt of left) {
      const open = attempt.assertions.filter((assertion) => !refuted.has(assertion));
      for (const assertion of attempt.assertions)
        if (refuted.has(assertion)) settle(assertion, false, attempt.fixpoint);
      for (const last of this.carryOn({ ...attempt, assertions: open }, true, settle)) this.closeIn(last, settle);
    }
  }

  /** Settles what all stages have left, each by a close-up. */
  private closeIn({ assertions, fixpoint }: Attempt, settle: Settle): void {
    const { analysis, domain } = this.strategy;
    const closeUp =
      analysis === 'flow-insensitive'
        ? undefined
        : new CloseUp(fixpoint.run, this.dependence, this.shapes, domain !== 'interval');
    for (const assertion of assertions) {
      const closer = closeUp?.prove(assertion);
      settle(assertion, closer !== undefined, fixpoint, closer);
    }
  }

  private sliceFor(assertions: readonly Assertion[]): Slice {
    const { flow } = this.dependence.model;
    return this.strategy.analysis === 'full'
      ? sliceOf(this.dependence, assertions)
      : new NodeSet(flow.rank.length, flow.components.flat(2));
  }

  /** Settles what `attempt` proved and takes the rest through the later stages. Returns what those leave open. */
  private carryOn({ assertions, fixpoint, level }: Attempt, isCostly: boolean, settle: Settle): Attempt[] {
    const open: Assertion[] = [];
    for (const assertion of assertions) {
      if (reaches(fixpoint.run, this.dependence, assertion, ['fail'])) open.push(assertion);
      else settle(assertion, true, fixpoint);
    }
    const later = this.stages.filter((stage, index) => index > level && stage.isCostly === isCostly);
    if (open.length === 0) return [];
    if (later.length === 0) return [{ assertions: open, fixpoint, level }];

    let order: ProgramOrder | undefined;
    const clusters = this.strategy.analysis === 'full' ? this.clusters.of(open) : [open];
    return clusters.flatMap((cluster) => {
      const live = [...this.sliceFor(cluster)].filter((node) => fixpoint.run.arrivals[node] !== undefined);
      const stage = later.find((candidate) => candidate.suits(live.length));
      if (!stage) return { assertions: cluster, fixpoint, level };
      order ??= orderAfter(fixpoint.run);
      const { rank } = order.flow;
      const slice = new NodeSet(
        rank.length,
        live.filter((node) => rank[node] >= 0),
      );
      const attempt = {
        assertions: cluster,
        fixpoint: this.solve(cluster, slice, stage, order),
        level: this.stages.indexOf(stage),
      };
      return this.carryOn(attempt, isCostly, settle);
    });
  }

  private solve(
    assertions: readonly Assertion[],
    slice: Slice,
    stage: Stage,
    known: ProgramOrder | undefined,
  ): ThreadModularFixpoint {
    const { dependence } = this;
    const precision = {
      bound: stage.boundFor(slice.size),
      order: stage.usesOrder ? known : undefined,
      pack: stage.usesOctagons ? packFor(dependence, slice, assertions) : undefined,
      budget: stage.budgetFor(slice.size),
    };
    const distrusted = new Set<Guess>();
    for (;;) {
      const run = new Run(dependence.model, known?.flow ?? dependence.model.flow, slice, { ...precision, distrusted });
      const fixpoint = new ThreadModularFixpoint(run, this.shapes);
      fixpoint.solve();
      fixpoint.narrow(
        stage.narrowings(slice.size),
        () => !assertions.some((assertion) => reaches(run, dependence, assertion, ['fail'])),
      );
      if (run.refuted.size === 0) return fixpoint;
      for (const guess of run.refuted) distrusted.add(guess);
    }
  }
}
