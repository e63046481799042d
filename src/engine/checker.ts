import { explanationOf } from '../analysis/explain/explanation.js';
import { rangesAt } from '../analysis/explain/ranges.js';
import { reasonFor } from '../analysis/explain/reasons.js';
import { reaches } from '../analysis/solver/results.js';
import type { Program } from '../ir/program.js';
import type { Assertion } from '../ir/unit.js';
import { buildModel } from '../program/model.js';
import { type Finding, findViolations } from '../search/search.js';
import { Dependence } from '../slice/dependence.js';
import { Fingerprints } from '../slice/fingerprint.js';
import { positionsOf, sliceOf } from '../slice/slice.js';
import type { Outcome } from '../verdicts/obligation.js';
import type { Explanation } from '../verdicts/reason.js';
import type { Checker, CheckerOptions, Decision, Deferral } from './checker-types.js';
import type { Settlement } from './prove.js';
import { Prover } from './prove.js';
import type { Method } from './stages.js';

/** The one door to the engine for assertions. */
export function createChecker(program: Program, options: CheckerOptions): Checker {
  const dependence = new Dependence(buildModel(program));
  const fingerprints = new Fingerprints(dependence);
  let prover: Prover | undefined;
  const prove = (assertions: readonly Assertion[], without: readonly Method[]): Iterable<Settlement> => {
    prover ??= new Prover(dependence, options);
    return prover.prove(assertions, without);
  };
  const decide = (assertions: readonly Assertion[], without: readonly Method[]): (Decision | Deferral)[] => {
    const answers = new Map<Assertion, Decision | Deferral>();
    for (const settlement of prove(assertions, without))
      answers.set(settlement.assertion, answerFor(settlement, dependence));
    const open = assertions.filter((assertion) => (answers.get(assertion) as Decision).verdict === 'unproved');
    if (open.length > 0) {
      const { nodes } = dependence.model.graph;
      const relevant = new Set([...sliceOf(dependence, open)].flatMap((node) => nodes[node].source ?? []));
      for (const [assertion, finding] of findViolations(program, open, {
        relevant,
        values: [],
        runs: options.invocations,
      }))
        answers.set(assertion, withFinding(answers.get(assertion) as Decision, finding));
    }
    return assertions.flatMap((assertion) => answers.get(assertion) ?? []);
  };

  return {
    fingerprint: (assertion) => fingerprints.of(assertion),
    slice: (assertion) => positionsOf(dependence, fingerprints.sliceOf(assertion)),
    decide: (assertions) => decide(assertions, ['divide']).filter((answer) => 'verdict' in answer),
    decideOrDivide: (assertions) => decide(assertions, []),
    explain(assertion: Assertion): Explanation {
      const [{ fixpoint }] = prove([assertion], ['divide']);
      return explanationOf(fixpoint, dependence, assertion);
    },
  };
}

function answerFor(settlement: Settlement, dependence: Dependence): Decision | Deferral {
  if (settlement.kind === 'deferred') return { part: settlement.part };
  const { assertion, fixpoint } = settlement;
  return {
    ...outcomeOf(settlement, dependence),
    reachable: reaches(fixpoint.context, dependence, assertion, ['check', 'fail']),
    ranges: rangesAt(fixpoint, dependence, assertion, settlement.kind === 'proved' ? settlement.local : undefined),
  };
}

function outcomeOf(settlement: Exclude<Settlement, { kind: 'deferred' }>, dependence: Dependence): Outcome {
  switch (settlement.kind) {
    case 'proved':
      return { verdict: 'proved' };
    case 'open':
      return { verdict: 'unproved', reason: reasonFor(settlement.fixpoint, dependence, settlement.assertion) };
  }
}

/** What stopped the search says more than that the ranges were too wide, and less than any other reason. */
function withFinding(decision: Decision, finding: Finding): Decision {
  const { reachable, ranges } = decision;
  if (finding.kind === 'violated') return { verdict: 'violated', schedule: finding.schedule, reachable, ranges };
  const isVague = decision.verdict === 'unproved' && decision.reason.kind === 'imprecise';
  return isVague ? { ...decision, reason: finding.reason } : decision;
}
