import { explanationOf } from '../analysis/explain/explanation.js';
import { rangesAt } from '../analysis/explain/ranges.js';
import { reasonFor } from '../analysis/explain/reasons.js';
import { reaches } from '../analysis/solver/results.js';
import type { Program } from '../ir/program.js';
import type { Assertion, Node, Position } from '../ir/unit.js';
import { buildModel } from '../program/model.js';
import { Dependence } from '../slice/dependence.js';
import { Fingerprints } from '../slice/fingerprint.js';
import { positionsOf, sliceOf } from '../slice/slice.js';
import type { Explanation } from '../verdicts/reason.js';
import type { Analyser, Decision, Deferral } from './checker-types.js';
import { Prover, type Settlement } from './prove.js';
import type { Method, Strategy } from './stages.js';

/** Analyses slices of the graph of all a program's threads, by every method that is not `omitted`. */
export class WholeProgram implements Analyser {
  private readonly dependence: Dependence;
  private slices: Fingerprints | undefined;
  private prover: Prover | undefined;

  constructor(
    program: Program,
    private readonly strategy: Strategy,
    private readonly omitted: readonly Method[] = [],
  ) {
    this.dependence = new Dependence(buildModel(program));
  }

  *prove(assertions: readonly Assertion[], mayDivide: boolean): Iterable<readonly [Assertion, Decision | Deferral]> {
    for (const settlement of this.settle(assertions, mayDivide))
      yield [settlement.assertion, this.answerFor(settlement)];
  }

  slice(assertion: Assertion): readonly Position[] {
    return positionsOf(this.dependence, this.fingerprints.sliceOf(assertion));
  }

  explain(assertion: Assertion): Explanation {
    const [{ fixpoint }] = this.settle([assertion], false);
    return explanationOf(fixpoint, this.dependence, assertion);
  }

  fingerprint(assertion: Assertion): string {
    return this.fingerprints.of(assertion);
  }

  /** The program's nodes that are in the slices of `assertions`. */
  nodesBehind(assertions: readonly Assertion[]): Set<Node> {
    const { nodes } = this.dependence.model.graph;
    return new Set([...sliceOf(this.dependence, assertions)].flatMap((node) => nodes[node].source ?? []));
  }

  private get fingerprints(): Fingerprints {
    this.slices ??= new Fingerprints(this.dependence);
    return this.slices;
  }

  private settle(assertions: readonly Assertion[], mayDivide: boolean): Iterable<Settlement> {
    this.prover ??= new Prover(this.dependence, this.strategy);
    return this.prover.prove(assertions, mayDivide ? this.omitted : ['divide', ...this.omitted]);
  }

  private answerFor(settlement: Settlement): Decision | Deferral {
    if (settlement.kind === 'deferred') return { part: settlement.part };
    const { dependence } = this;
    const { assertion, fixpoint } = settlement;
    const isProved = settlement.kind === 'proved';
    return {
      ...(isProved
        ? { verdict: 'proved' }
        : { verdict: 'unproved', reason: reasonFor(fixpoint, dependence, assertion) }),
      reachable: reaches(fixpoint.context, dependence, assertion, ['check', 'fail']),
      ranges: rangesAt(fixpoint, dependence, assertion, isProved ? settlement.local : undefined),
    };
  }
}
