import { MAX_FULLY_RELATED_NODES } from '../analysis/limits.js';
import { counterGhosts } from '../analysis/locks/counter-shares.js';
import { counterWritesFor } from '../analysis/locks/counters.js';
import type { Member } from '../analysis/objects/layout.js';
import { Layout } from '../analysis/objects/layout.js';
import { membersReadIn, objectGhosts } from '../analysis/objects/objects.js';
import type { Guess } from '../analysis/solver/context.js';
import { AnalysisContext } from '../analysis/solver/context.js';
import { ThreadModularFixpoint } from '../analysis/solver/fixpoint.js';
import type { Ghosts } from '../analysis/solver/ghosts.js';
import { packFor } from '../analysis/solver/packs.js';
import { ProcedureGraphs } from '../analysis/solver/procedure-graphs.js';
import { reaches } from '../analysis/solver/results.js';
import type { ProgramOrder } from '../concurrency/order/program-order.js';
import { tempsIn } from '../ir/expression.js';
import type { Assertion } from '../ir/unit.js';
import { expressionsOf } from '../program/graph.js';
import type { Dependence } from '../slice/dependence.js';
import type { Slice } from '../slice/slice.js';
import { sliceOf } from '../slice/slice.js';
import { NodeSet } from '../support/node-set.js';
import type { FixpointStage } from './stages.js';
import { FIRST_LOOK } from './stages.js';

/** Sets up and solves the fixpoints of the stages over one program. */
export class FixpointRunner {
  readonly graphs: ProcedureGraphs;
  private layout: Layout | undefined;

  constructor(
    private readonly dependence: Dependence,
    private readonly usesSlices: boolean,
  ) {
    this.graphs = new ProcedureGraphs(dependence.model.graph);
  }

  sliceFor(assertions: readonly Assertion[], roots: readonly number[] = []): Slice {
    const { flow } = this.dependence.model;
    return this.usesSlices
      ? sliceOf(this.dependence, assertions, roots)
      : new NodeSet(flow.rank.length, flow.components.flat(2));
  }

  /** Solves again, without them, for as long as the solution refutes some of its guesses. */
  solve(
    assertions: readonly Assertion[],
    slice: Slice,
    stage: FixpointStage,
    known?: ProgramOrder,
    ghosts: readonly Ghosts[] = [],
  ): ThreadModularFixpoint {
    const { dependence } = this;
    const distrusted = new Set<Guess>();
    const precision = {
      bound: stage.partitions(slice.size),
      splitsLoads: stage.splitsLoads,
      order: stage.usesOrder ? known : undefined,
      pack: stage.usesOctagons ? packFor(dependence, slice, assertions, ghosts, stage.usesEquations) : undefined,
      budget: stage.steps(slice.size),
      distrusted,
      ghosts,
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

  /** Solves over `nodes`, which lie in the slice of `earlier`, with the order that it established. */
  refine(
    assertions: readonly Assertion[],
    nodes: readonly number[],
    stage: FixpointStage,
    { order }: ThreadModularFixpoint,
    ghosts: readonly Ghosts[] = [],
  ): ThreadModularFixpoint {
    const { rank } = order.flow;
    const slice = new NodeSet(
      rank.length,
      nodes.filter((node) => rank[node] >= 0),
    );
    return this.solve(assertions, slice, stage, order, ghosts);
  }

  /** Undefined if the slice would be too large, or if neither ghosts nor equations have anything to work on. */
  solveWithInvariants(assertions: readonly Assertion[], stage: FixpointStage): ThreadModularFixpoint | undefined {
    const { dependence, graphs } = this;
    this.layout ??= new Layout(dependence);
    const { layout } = this;
    const needsOf = (slice: Slice): { members: Member[]; counters: Map<number, number[]>; roots: number[] } => {
      const { members, roots } = membersReadIn(slice, layout, dependence.model);
      const counters = counterWritesFor(slice, dependence);
      const mayRun = (node: number): boolean => dependence.model.flow.rank[node] >= 0;
      return { members, counters, roots: [...roots, ...[...counters.values()].flat()].filter(mayRun) };
    };
    let slice = this.sliceFor(assertions);
    let needs = needsOf(slice);
    while (slice.size <= stage.maxNodes && !needs.roots.every((node) => slice.has(node))) {
      slice = this.sliceFor(assertions, needs.roots);
      needs = needsOf(slice);
    }
    const relates =
      slice.size <= MAX_FULLY_RELATED_NODES && assertions.some((assertion) => this.relatesVariables(assertion));
    if (slice.size > stage.maxNodes || (needs.roots.length === 0 && !relates)) return undefined;

    const first = this.solve(assertions, slice, FIRST_LOOK);
    const ghosts = [
      objectGhosts(first, needs.members, layout, dependence, graphs),
      counterGhosts(first, needs.counters),
    ].filter((each) => each !== undefined);
    return ghosts.length > 0 || relates ? this.refine(assertions, [...slice], stage, first, ghosts) : undefined;
  }

  private relatesVariables(assertion: Assertion): boolean {
    const { dependence } = this;
    const { nodes } = dependence.model.graph;
    const checks = (dependence.assertionNodes.get(assertion) ?? []).filter((node) => nodes[node].step.kind === 'check');
    return checks
      .flatMap((check) => dependence.conditionAt(check))
      .some((node) =>
        expressionsOf(nodes[node].step).some(
          (expression) => nodes[node].step.kind === 'branch' && tempsIn(expression).length > 1,
        ),
      );
  }
}
