import type { Decision, Finding } from './checker-types.js';

/** What the proofs and the search say together. */
export function withFinding(decision: Decision, finding: Finding | undefined): Decision {
  if (!finding) return decision;
  if (finding.kind === 'violated') {
    const ranges = decision.verdict === 'proved' ? [] : decision.ranges;
    return { verdict: 'violated', schedule: finding.schedule, reachable: true, ranges };
  }
  if (finding.kind === 'exhausted') {
    const { isReached, schedules } = finding;
    const { verdict, reachable, ranges } = decision;
    if (verdict !== 'unproved') return decision;
    return { verdict: 'proved', reachable: reachable && isReached, ranges, exhaustedSchedules: schedules };
  }
  // What stopped the search says more than that the ranges were too wide, and less than any other reason.
  const isVague = decision.verdict === 'unproved' && decision.reason.kind === 'imprecise';
  return isVague ? { ...decision, reason: finding.reason } : decision;
}
