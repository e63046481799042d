import { NodeSet } from '../ir/node-set.js';
import type { Assertion } from '../ir/unit.js';
import type { ProgramOrder } from '../order/program-order.js';
import { clustersOf } from '../slice/clusters.js';
import type { Dependence } from '../slice/dependence.js';
import { type Slice, sliceOf } from '../slice/slice.js';
import { orderAfter, reaches } from './findings.js';
import { ThreadModularFixpoint } from './fixpoint.js';
import { packFor } from './packs.js';
import { type Guess, Run } from './run.js';
import { Shapes } from './shapes.js';
import { type Stage, type Strategy, stagesOf } from './stages.js';

/** Told of each assertion once, with the run that proved it or, if none did, the last that tried. */
export type Settle = (assertion: Assertion, isProved: boolean, fixpoint: ThreadModularFixpoint) => void;

/** Tries ever more precise analyses, each on what the one before left and with the order that it established. */
export class Prover {
  private readonly shapes: Shapes;
  private readonly stages: readonly Stage[];

  constructor(
    private readonly dependence: Dependence,
    private readonly strategy: Strategy,
  ) {
    this.shapes = new Shapes(dependence.model.graph);
    this.stages = stagesOf(strategy);
  }

  prove(assertions: readonly Assertion[], settle: Settle): void {
    if (assertions.length > 0) this.attempt(assertions, this.sliceFor(assertions), 0, undefined, settle);
  }

  private sliceFor(assertions: readonly Assertion[]): Slice {
    const { flow } = this.dependence.model;
    return this.strategy.analysis === 'full'
      ? sliceOf(this.dependence, assertions)
      : new NodeSet(flow.rank.length, flow.components.flat(2));
  }

  private attempt(
    assertions: readonly Assertion[],
    slice: Slice,
    level: number,
    order: ProgramOrder | undefined,
    settle: Settle,
  ): void {
    const fixpoint = this.solve(assertions, slice, this.stages[level], order);
    const open: Assertion[] = [];
    for (const assertion of assertions) {
      if (reaches(fixpoint.run, this.dependence, assertion, ['fail'])) open.push(assertion);
      else settle(assertion, true, fixpoint);
    }
    if (open.length === 0) return;

    const isLast = level + 1 === this.stages.length;
    const next = isLast ? undefined : orderAfter(fixpoint.run);
    const isClustered = next && this.strategy.analysis === 'full';
    for (const cluster of isClustered ? clustersOf(this.dependence, open) : [open]) {
      const live =
        next &&
        new NodeSet(
          next.flow.rank.length,
          [...this.sliceFor(cluster)].filter((node) => next.flow.rank[node] >= 0),
        );
      const nextLevel = this.stages.findIndex((stage, index) => index > level && live && stage.suits(live.size));
      if (live && nextLevel >= 0) this.attempt(cluster, live, nextLevel, next, settle);
      else for (const assertion of cluster) settle(assertion, false, fixpoint);
    }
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
      // biome-ignore format: DEBUG
      if (process.env.TP_TRACE) console.error('stage', this.stages.indexOf(stage), 'asserts', assertions.length, 'slice', slice.size, 'bound', precision.bound, 'steps', run.steps, 'order', run.feasibility?.work, [...run.refuted], 'open', assertions.filter((assertion) => reaches(run, dependence, assertion, ['fail'])).length, Math.round(process.cpuUsage().user/1000)); // DEBUG
      if (run.refuted.size === 0) return fixpoint;
      for (const guess of run.refuted) distrusted.add(guess);
    }
  }
}
