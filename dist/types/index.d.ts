export type { HazardKind } from './verdicts/hazard.js';
export type { ReasonKind, ValueRange } from './verdicts/reason.js';
export { exitStatus } from './verify/gate.js';
export type { Options, Progress } from './verify/options/options.js';
export { UsageError } from './verify/options/usage-error.js';
export type { AssertionResult, BuildStep, Change, HazardResult, Note, Place, Problem, Report, ReportedExplanation, ReportedSchedule, SkippedFile, Verdict, } from './verify/result.js';
export { verify } from './verify/verify.js';
