import type { Options } from './options/options.js';
import type { ObligationResult, Report } from './result.js';

/** Whether it is out of the gate: it is ignored, or it is an assertion that nobody asked for and no change broke. */
export function isExempt(result: ObligationResult): boolean {
  return result.ignored !== undefined || ('detected' in result && result.detected === true && !result.change);
}

/** Newly violated or no longer proved; with no base, violated. */
export function isRegression(result: ObligationResult): boolean {
  if (isExempt(result)) return false;
  const { change, verdict } = result;
  return change === undefined ? verdict === 'violated' : change === 'newly-violated' || change === 'lost-proof';
}

const FAILS: Readonly<Record<Exclude<Options['failOn'], 'never'>, (result: ObligationResult) => boolean>> = {
  regressed: isRegression,
  violated: ({ verdict }) => verdict === 'violated',
  unproved: ({ verdict }) => verdict !== 'proved',
};

/** Whether an obligation that is under the gate fails it. */
export function failsGate(result: ObligationResult, failOn: Options['failOn']): boolean {
  return failOn !== 'never' && !isExempt(result) && FAILS[failOn](result);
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
