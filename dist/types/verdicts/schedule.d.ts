import type { Position } from '../ir/unit.js';
export interface ScheduleStep {
    /** An index into `Schedule.threads`. */
    readonly thread: number;
    readonly position: Position;
    /** What happened, with its values: `writes ready = 1`, `reads data: 0`, `locks queue.lock`, `rand() returns 2`. */
    readonly action: string;
}
/** The steps that matter of an execution that breaks an assertion, in order. The last is the failure. */
export interface Schedule {
    /** Distinct names, `main` first: the start routine, with a number where several threads share one. */
    readonly threads: readonly string[];
    readonly steps: readonly ScheduleStep[];
}
