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
import type { Analyser, Decision, Deferral, Finding } from './checker-types.js';
import { withFinding } from './findings.js';
import { Prover, type Settlement } from './prove.js';
import type { Method, Strategy } from './stages.js';

export interface Methods {
  readonly omitted?: readonly Method[];
  /** Searches for failures, and preempts threads only at the `relevant` nodes. */
  readonly search?: (assertions: readonly Assertion[], relevant: ReadonlySet<Node>) => ReadonlyMap<Assertion, Finding>;
}

/** Analyses slices of the graph of all a program's threads. */
export class WholeProgram implements Analyser {
  private readonly dependence: Dependence;
  private slices: Fingerprints | undefined;
  private prover: Prover | undefined;
  private findings: ReadonlyMap<Assertion, Finding> = new Map();

  constructor(
    program: Program,
    private readonly strategy: Strategy,
    private readonly methods: Methods = {},
  ) {
    this.dependence = new Dependence(buildModel(program));
  }

  *prove(assertions: readonly Assertion[], mayDivide: boolean): Iterable<readonly [Assertion, Decision | Deferral]> {
    for (const settlement of this.settle(assertions, mayDivide ? [] : ['divide']))
      yield [settlement.assertion, this.answerFor(settlement)];
  }

  slice(assertion: Assertion): readonly Position[] {
    return positionsOf(this.dependence, this.fingerprints.sliceOf(assertion));
  }

  explain(assertion: Assertion): Explanation {
    const [{ fixpoint }] = this.settle([assertion], ['divide', 'search']);
    return explanationOf(fixpoint, this.dependence, assertion);
  }

  fingerprint(assertion: Assertion): string {
    return this.fingerprints.of(assertion);
  }

  private get fingerprints(): Fingerprints {
    this.slices ??= new Fingerprints(this.dependence);
    return this.slices;
  }

  private settle(assertions: readonly Assertion[], without: readonly Method[]): Iterable<Settlement> {
    this.findings = new Map();
    this.prover ??= new Prover(this.dependence, this.strategy, (open) => this.search(open));
    return this.prover.prove(assertions, [...without, ...(this.methods.omitted ?? [])]);
  }

  private search(assertions: readonly Assertion[]): Set<Assertion> {
    if (!this.methods.search) return new Set();
    const { nodes } = this.dependence.model.graph;
    const relevant = new Set([...sliceOf(this.dependence, assertions)].flatMap((node) => nodes[node].source ?? []));
    this.findings = this.methods.search(assertions, relevant);
    return new Set([...this.findings].flatMap(([assertion, { kind }]) => (kind === 'invented' ? [] : assertion)));
  }

  private answerFor(settlement: Settlement): Decision | Deferral {
    if (settlement.kind === 'deferred') return { part: settlement.part };
    const { dependence } = this;
    const { assertion, fixpoint } = settlement;
    const isProved = settlement.kind === 'proved';
    const decision: Decision = {
      ...(isProved
        ? { verdict: 'proved' }
        : { verdict: 'unproved', reason: reasonFor(fixpoint, dependence, assertion) }),
      reachable: reaches(fixpoint.context, dependence, assertion, ['check', 'fail']),
      ranges: rangesAt(fixpoint, dependence, assertion, isProved ? settlement.local : undefined),
    };
    return withFinding(decision, this.findings.get(assertion));
  }
}
