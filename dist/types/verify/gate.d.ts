import type { Options } from './options.js';
import type { AssertionResult, Report } from './result.js';
/** Newly violated or no longer proved; with no base, violated. An ignored assertion is never a regression. */
export declare function isRegression({ ignored, change, verdict }: AssertionResult): boolean;
/** 1 if an assertion fails the gate, else 2 if a file could not be analysed, else 0. */
export declare function exitStatus(report: Report, failOn: Options['failOn']): 0 | 1 | 2;
