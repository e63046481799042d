export type { ReasonKind, ValueRange } from './analysis/reason.js';
export { exitStatus } from './verify/gate.js';
export type { Options, Progress } from './verify/options.js';
export type { AssertionResult, Change, Note, Place, Problem, Report, ReportedExplanation, ReportedSchedule, Verdict, } from './verify/result.js';
export { UsageError } from './verify/usage-error.js';
export { verify } from './verify/verify.js';
