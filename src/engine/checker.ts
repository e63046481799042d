import { reasonFor } from '../analysis/diagnose.js';
import { explanationOf } from '../analysis/explain.js';
import { reaches } from '../analysis/findings.js';
import { rangesAt } from '../analysis/invariants.js';
import type { Program } from '../ir/program.js';
import type { Assertion } from '../ir/unit.js';
import { buildModel } from '../program/model.js';
import { type Finding, findViolations } from '../search/search.js';
import { Dependence } from '../slice/dependence.js';
import { Fingerprints } from '../slice/fingerprint.js';
import { positionsOf, sliceOf } from '../slice/slice.js';
import type { Explanation, Reason } from '../verdicts/reason.js';
import type { Checker, CheckerOptions, Decision, Deferral, Outcome } from './checker-types.js';
import { type Delegate, Prover, type Refute, type Settle } from './prove.js';

export function createChecker(program: Program, options: CheckerOptions): Checker {
  const dependence = new Dependence(buildModel(program));
  const fingerprints = new Fingerprints(dependence);
  let prover: Prover | undefined;
  const prove: Prover['prove'] = (...request) => {
    prover ??= new Prover(dependence, options);
    prover.prove(...request);
  };
  const decide = (assertions: readonly Assertion[], delegate?: Delegate): Map<Assertion, Decision> => {
    const decisions = new Map<Assertion, Decision>();
    let findings = new Map<Assertion, Finding>();
    const refute: Refute = (open) => {
      findings = search(program, dependence, open);
      return new Set(open.filter((assertion) => findings.get(assertion)?.kind === 'violated'));
    };
    const settle: Settle = (assertion, isProved, fixpoint, closer) => {
      const reachable = reaches(fixpoint.run, dependence, assertion, ['check', 'fail']);
      const verdict = isProved
        ? PROVED
        : verdictOf(findings.get(assertion), () => reasonFor(fixpoint, dependence, assertion));
      decisions.set(assertion, { ...verdict, reachable, ranges: rangesAt(fixpoint, dependence, assertion, closer) });
    };
    prove(assertions, settle, refute, delegate);
    return decisions;
  };

  return {
    fingerprint: (assertion) => fingerprints.of(assertion),
    slice: (assertion) => positionsOf(dependence, fingerprints.sliceOf(assertion)),
    decide(assertions: readonly Assertion[]): Decision[] {
      const decisions = decide(assertions);
      return assertions.flatMap((assertion) => decisions.get(assertion) ?? []);
    },
    decideOrDivide(assertions: readonly Assertion[]): (Decision | Deferral)[] {
      const deferrals = new Map<Assertion, Deferral>();
      const decisions = decide(assertions, (parts) => {
        for (const [part, members] of parts.entries()) for (const member of members) deferrals.set(member, { part });
      });
      return assertions.flatMap((assertion) => decisions.get(assertion) ?? deferrals.get(assertion) ?? []);
    },
    explain(assertion: Assertion): Explanation {
      const explanations: Explanation[] = [];
      prove([assertion], (_assertion, _isProved, fixpoint) =>
        explanations.push(explanationOf(fixpoint, dependence, assertion)),
      );
      return explanations[0];
    },
  };
}

const PROVED: Outcome = { verdict: 'proved' };

function search(program: Program, dependence: Dependence, open: readonly Assertion[]): Map<Assertion, Finding> {
  const { nodes } = dependence.model.graph;
  const relevant = new Set([...sliceOf(dependence, open)].flatMap((node) => nodes[node].source ?? []));
  return findViolations(program, open, { relevant, values: [] });
}

/** What stopped the search says more than that the ranges were too wide, and less than any other reason. */
function verdictOf(finding: Finding | undefined, diagnose: () => Reason): Outcome {
  if (finding?.kind === 'violated') return { verdict: 'violated', schedule: finding.schedule };
  const reason = diagnose();
  return { verdict: 'unproved', reason: finding && reason.kind === 'imprecise' ? finding.reason : reason };
}
