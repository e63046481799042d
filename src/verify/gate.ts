import type { Options } from './options/options.js';
import type { AssertionResult, Report } from './result.js';

/** Newly violated or no longer proved; with no base, violated. An ignored assertion is never a regression. */
export function isRegression({ ignored, change, verdict }: AssertionResult): boolean {
  if (ignored !== undefined) return false;
  return change === undefined ? verdict === 'violated' : change === 'newly-violated' || change === 'lost-proof';
}

const FAILS: Readonly<Record<Exclude<Options['failOn'], 'never'>, (result: AssertionResult) => boolean>> = {
  regressed: isRegression,
  violated: ({ verdict }) => verdict === 'violated',
  unproved: ({ verdict }) => verdict !== 'proved',
};

/** 1 if an assertion fails the gate, else 2 if a file could not be analysed, else 0. */
export function exitStatus(report: Report, failOn: Options['failOn']): 0 | 1 | 2 {
  if (failOn === 'never') return 0;
  if (report.assertions.some((result) => result.ignored === undefined && FAILS[failOn](result))) return 1;
  return report.problems.some((problem) => !problem.preexisting) ? 2 : 0;
}
