import type { Options } from './options/options.js';
import type { ObligationResult, Report } from './result.js';
/** Whether it is out of the gate: it is ignored, or it is an assertion that nobody asked for and no change broke. */
export declare function isExempt(result: ObligationResult): boolean;
/** Newly violated or no longer proved; with no base, violated. */
export declare function isRegression(result: ObligationResult): boolean;
/** Whether an obligation that is under the gate fails it. */
export declare function failsGate(result: ObligationResult, failOn: Options['failOn']): boolean;
/**
 * 1 if an obligation fails the gate, else 2 if a file could not be analysed, else 0. Hazards are under the gate only
 * with `fail`.
 */
export declare function exitStatus(report: Report, failOn: Options['failOn'], hazards?: 'off' | 'warn' | 'fail'): 0 | 1 | 2;
