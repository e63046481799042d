import type { ReasonKind } from '../verdicts/reason.js';
import type { AssertionResult, Problem, Report } from '../verify/result.js';

export interface Counts {
  /** Proved and reachable. */
  readonly proved: number;
  readonly violated: number;
  readonly unproved: number;
  readonly unreachable: number;
}

export type Standing = keyof Counts;

export function standingOf(result: AssertionResult): Standing {
  return result.verdict === 'proved' && !result.reachable ? 'unreachable' : result.verdict;
}

export function countVerdicts(results: readonly AssertionResult[]): Counts {
  const counts = { proved: 0, violated: 0, unproved: 0, unreachable: 0 };
  for (const result of results) counts[standingOf(result)]++;
  return counts;
}

/** Neither proved nor accepted by a comment. */
export function isFinding(result: AssertionResult): boolean {
  return result.verdict !== 'proved' && result.ignored === undefined;
}

/** The base had the same condition, and the change is not known to have altered its verdict. */
export function isAsBefore(result: AssertionResult): boolean {
  return result.change === 'unchanged' && result.baseCondition === undefined;
}

/** The analysis stopped early, so the verdict says nothing about the code. */
export function isUnfinished(result: AssertionResult): boolean {
  return result.reason?.kind === 'timeout' || result.reason?.kind === 'crashed';
}

export function unreadFiles(problems: readonly Problem[]): number {
  return new Set(problems.map((problem) => problem.file)).size;
}

/** The kinds of reason that the reader may need help with. */
export function reasonKindsOf(report: Report): ReasonKind[] {
  return [...new Set(report.assertions.filter(isFinding).flatMap((result) => result.reason?.kind ?? []))];
}
