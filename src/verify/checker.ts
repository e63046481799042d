import { reasonFor } from '../analysis/diagnose.js';
import { explanationOf } from '../analysis/explain.js';
import { reaches } from '../analysis/findings.js';
import { rangesAt } from '../analysis/invariants.js';
import { Prover } from '../analysis/prove.js';
import type { Explanation } from '../analysis/reason.js';
import type { Assertion } from '../ir/unit.js';
import { buildModel } from '../program/model.js';
import type { Program } from '../program/program.js';
import { Dependence } from '../slice/dependence.js';
import { Fingerprints } from '../slice/fingerprint.js';
import { positionsOf, sliceOf } from '../slice/slice.js';
import { findViolations } from '../witness/search.js';
import type { Checker, CheckerOptions, Decision } from './checker-types.js';

export function createChecker(program: Program, options: CheckerOptions): Checker {
  const dependence = new Dependence(buildModel(program));
  const fingerprints = new Fingerprints(dependence);
  let prover: Prover | undefined;
  const prove: Prover['prove'] = (assertions, settle) => {
    prover ??= new Prover(dependence, options);
    prover.prove(assertions, settle);
  };

  return {
    fingerprint: (assertion) => fingerprints.of(assertion),
    slice: (assertion) => positionsOf(dependence, sliceOf(dependence, [assertion])),
    decide(assertions: readonly Assertion[]): Decision[] {
      const decisions = new Map<Assertion, Decision>();
      prove(assertions, (assertion, isProved, fixpoint) => {
        const reachable = reaches(fixpoint.run, dependence, assertion, ['check', 'fail']);
        const known = { reachable, ranges: rangesAt(fixpoint, dependence, assertion) };
        const decision: Decision = isProved
          ? { ...known, verdict: 'proved' }
          : { ...known, verdict: 'unproved', reason: reasonFor(fixpoint, dependence, assertion) };
        decisions.set(assertion, decision);
      });
      refute(program, dependence, assertions, decisions);
      return assertions.flatMap((assertion) => decisions.get(assertion) ?? []);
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

/** Searches for schedules that break what is unproved, and updates `decisions` with what the search learns. */
function refute(
  program: Program,
  dependence: Dependence,
  assertions: readonly Assertion[],
  decisions: Map<Assertion, Decision>,
): void {
  const open = assertions.filter((assertion) => decisions.get(assertion)?.verdict === 'unproved');
  if (open.length === 0) return;
  const { nodes } = dependence.model.graph;
  const relevant = new Set([...sliceOf(dependence, open)].flatMap((node) => nodes[node].source ?? []));
  for (const [assertion, finding] of findViolations(program, open, { relevant, values: [] })) {
    const decision = decisions.get(assertion);
    if (decision?.verdict !== 'unproved') continue;
    const { reachable, ranges } = decision;
    if (finding.kind === 'violated')
      decisions.set(assertion, { reachable, ranges, verdict: 'violated', schedule: finding.schedule });
    else if (decision.reason.kind === 'imprecise') decisions.set(assertion, { ...decision, reason: finding.reason });
  }
}
