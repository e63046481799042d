import type { ReasonKind } from '../verdicts/reason.js';
import type { AssertionResult, HazardResult, Problem, Report } from '../verify/result.js';

export type Result = AssertionResult | HazardResult;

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

export function isHazard(result: Result): result is HazardResult {
  return 'kind' in result;
}

export function resultsOf({ assertions, hazards = [] }: Report): Result[] {
  return [...assertions, ...hazards];
}

/** Neither proved nor accepted by a comment. */
export function isFinding(result: Result): boolean {
  return result.verdict !== 'proved' && result.ignored === undefined;
}

/** A finding that deserves an alert. Every threaded program has hazards that are merely not ruled out. */
export function isAlert(result: Result): boolean {
  return isFinding(result) && (!isHazard(result) || result.verdict === 'violated' || result.change === 'lost-proof');
}

/** The base had the same obligation, and the change is not known to have altered its verdict. */
export function isAsBefore(result: Result): boolean {
  return result.change === 'unchanged' && (isHazard(result) || result.baseCondition === undefined);
}

/** The analysis stopped early, so the verdict says nothing about the code. */
export function isUnfinished(result: Result): boolean {
  return result.reason?.kind === 'timeout' || result.reason?.kind === 'crashed';
}

export function unreadFiles(problems: readonly Problem[]): number {
  return new Set(problems.map((problem) => problem.file)).size;
}

/** The kinds of reason that the reader may need help with. For a file that could not be read, its problem says more. */
export function reasonKindsOf(results: readonly Result[]): ReasonKind[] {
  const open = results.filter(
    (result) => isFinding(result) && !isHazard(result) && !result.reason?.missing?.endsWith('.c'),
  );
  return [...new Set(open.flatMap((result) => result.reason?.kind ?? []))];
}
