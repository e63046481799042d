import type { Options } from './options/options.js';
import type { ObligationResult, Report } from './result.js';

/** Newly violated or no longer proved; with no base, violated. What is ignored is never a regression. */
export function isRegression({ ignored, change, verdict }: ObligationResult): boolean {
  if (ignored !== undefined) return false;
  return change === undefined ? verdict === 'violated' : change === 'newly-violated' || change === 'lost-proof';
}

const FAILS: Readonly<Record<Exclude<Options['failOn'], 'never'>, (result: ObligationResult) => boolean>> = {
  regressed: isRegression,
  violated: ({ verdict }) => verdict === 'violated',
  unproved: ({ verdict }) => verdict !== 'proved',
};

/** Whether an obligation that is under the gate fails it. */
export function failsGate(result: ObligationResult, failOn: Options['failOn']): boolean {
  return failOn !== 'never' && result.ignored === undefined && FAILS[failOn](result);
}

/**
 * 1 if an obligation fails the gate, else 2 if a file could not be analysed, else 0. Hazards are under the gate only
 * with `fail`.
 */
export function exitStatus(
  report: Report,
  failOn: Options['failOn'],
  hazards: 'off' | 'warn' | 'fail' = 'warn',
): 0 | 1 | 2 {
  if (failOn === 'never') return 0;
  const gated = [...report.assertions, ...(hazards === 'fail' ? (report.hazards ?? []) : [])];
  if (gated.some((result) => failsGate(result, failOn))) return 1;
  return report.problems.some((problem) => !problem.preexisting) ? 2 : 0;
}
