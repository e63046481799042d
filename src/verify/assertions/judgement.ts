import type { Decision } from '../../engine/checker-types.js';
import { ensure } from '../../support/collections.js';
import { isInterrupted } from '../../verdicts/obligation.js';
import type { ValueRange } from '../../verdicts/reason.js';
import type { AssertionSite, Occurrence } from '../snapshot.js';

/** The worst decision on a site, and where it was made. */
export interface Judgement {
  readonly site: AssertionSite;
  readonly decision: Decision;
  readonly occurrence: Occurrence;
}

export function judgementOf(site: AssertionSite, decisionAt: (occurrence: Occurrence) => Decision): Judgement {
  const all = site.occurrences.map((occurrence) => ({ occurrence, decision: decisionAt(occurrence) }));
  const worst = all.reduce((a, b) => (severityOf(b.decision) > severityOf(a.decision) ? b : a));
  const ranges = joinRanges(all.map(({ decision }) => decision));
  return { site, occurrence: worst.occurrence, decision: { ...worst.decision, ranges } };
}

/** A finding outranks an interruption, so that one program's timeout does not hide a proof that another lost. */
function severityOf(decision: Decision): number {
  switch (decision.verdict) {
    case 'violated':
      return 4;
    case 'unproved':
      return isInterrupted(decision) ? 2 : 3;
    case 'proved':
      return decision.reachable ? 1 : 0;
  }
}

/** A range is an invariant only if it covers every target that reaches the assertion. */
function joinRanges(decisions: readonly Decision[]): readonly ValueRange[] {
  const reached = decisions.filter((decision) => decision.reachable);
  if (reached.length <= 1) return reached[0]?.ranges ?? [];
  const values = new Map<string, Set<string>>();
  for (const range of reached.flatMap(({ ranges }) => ranges)) {
    ensure(values, range.name, () => new Set()).add(range.values);
  }
  return [...values]
    .filter(([name]) => reached.every(({ ranges }) => ranges.some((range) => range.name === name)))
    .map(([name, parts]) => ({ name, values: [...parts].join(' or ') }));
}
