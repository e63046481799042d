import type { Change } from '../change/verdict-change.js';
import type { HazardKind } from '../verdicts/hazard.js';
import type { ReasonKind, ValueRange } from '../verdicts/reason.js';
export type { Change };
export type Verdict = 'proved' | 'violated' | 'unproved';
/** `file` is relative to the working folder, with forward slashes. */
export interface Place {
    readonly file: string;
    readonly line: number;
    readonly column: number;
    /** The text of the line. Left out for a file outside the repository. */
    readonly source?: string;
}
export interface Note extends Place {
    readonly message: string;
}
export interface ReportedSchedule {
    readonly threads: readonly string[];
    /** `thread` is an index into `threads`. */
    readonly steps: readonly (Place & {
        readonly thread: number;
        readonly action: string;
    })[];
}
export interface ReportedExplanation {
    readonly slice: readonly Place[];
    readonly loads: readonly {
        readonly load: Note;
        readonly mayRead: readonly Note[];
        readonly ruledOut: readonly Note[];
    }[];
    readonly assumptions: readonly string[];
}
/** What is reported of every obligation, be it an assertion or a hazard. */
export interface ObligationResult extends Place {
    readonly function: string;
    readonly verdict: Verdict;
    /** With `unproved`. */
    readonly reason?: {
        readonly kind: ReasonKind;
        readonly message: string;
        readonly places: readonly Note[];
        /** With `unknown-function`: whose source is not here, such as `libevent`. */
        readonly missing?: string;
    };
    /** With `violated`. */
    readonly schedule?: ReportedSchedule;
    /** With a base. */
    readonly base?: Verdict | 'absent';
    readonly change?: Change;
    /** With a regression: the changed lines that it depends on. A deletion is placed on the line that follows it. */
    readonly causes?: readonly Note[];
    /** The reason given by a `threadproof-ignore` comment, which takes it out of the gate and the upload. */
    readonly ignored?: string;
}
export interface AssertionResult extends ObligationResult {
    readonly condition: string;
    /** Its number among the assertions of its line, from 2. The first has none. */
    readonly ordinal?: number;
    /** It was found in a macro of the project's own that no option names. With no base it fails no run. */
    readonly detected?: true;
    /** False if it is proved because nothing reaches it. */
    readonly reachable: boolean;
    readonly ranges?: readonly ValueRange[];
    /** If it is proved by trying every execution: the number of schedules that stand for them all. */
    readonly exhaustedSchedules?: number;
    /** If the change edited the condition. */
    readonly baseCondition?: string;
    /** With `--explain`. */
    readonly explanation?: ReportedExplanation;
}
export interface HazardResult extends ObligationResult {
    readonly kind: HazardKind;
    /** The memory or the locks, as the source spells them. */
    readonly subject: string;
    /** What happens at its own place: `written here, holding no lock`. */
    readonly message: string;
    /** What is proved is counted in `coverage`, and not listed. */
    readonly verdict: 'violated' | 'unproved';
    readonly others: readonly Note[];
}
/** How far the checks for hazards got, in the programs that have threads or locks. */
export interface Coverage {
    /** For each kind that can be proved absent: the lines where it could occur, and those that are proved free of it. */
    readonly proofs: readonly {
        readonly kind: HazardKind;
        readonly proved: number;
        readonly total: number;
    }[];
    readonly search: {
        /** The synchronisation calls that some run of the search made, of `total`. */
        readonly reached: number;
        readonly total: number;
        /** The calls at which a thread stopped, because the search has no model of them. */
        readonly stops: readonly Note[];
    };
}
/** Something that the user should know, and that changes no exit status. */
export interface Notice {
    readonly file?: string;
    readonly message: string;
}
/** A file that could not be analysed. */
export interface Problem {
    readonly file: string;
    readonly line?: number;
    readonly message: string;
    /** With a base: the file is untouched and failed in the same way there, so it does not fail the run. */
    readonly preexisting?: true;
    /** With `preexisting`: the change may alter what the file does, and that was not checked. */
    readonly reached?: true;
}
/** A source that is no part of this build or checkout. It fails nothing. */
export interface SkippedFile {
    readonly file: string;
    readonly reason: 'not-listed' | 'other-system' | 'not-checked-out';
    /** The change may alter what the file does. */
    readonly reached?: true;
}
/** What would give threadproof the build's flags and generated headers. */
export interface BuildStep {
    readonly system: 'CMake' | 'Meson' | 'autotools' | 'Make';
    readonly commands: readonly string[];
}
/** The JSON report, and the one value that every other format is made from. */
export interface Report {
    readonly version: 1;
    readonly assertions: readonly AssertionResult[];
    /** `verify` always gives it. It is optional so that a caller can build a report of assertions alone. */
    readonly hazards?: readonly HazardResult[];
    /** Present if some program was checked for hazards. */
    readonly coverage?: Coverage;
    readonly problems: readonly Problem[];
    readonly skipped?: readonly SkippedFile[];
    readonly build?: BuildStep;
    /** Present if there are any. */
    readonly notices?: readonly Notice[];
    /** Present if only what a change touches is listed. `removed` counts the assertions that only the base has. */
    readonly comparison?: {
        readonly commit: string;
        readonly changedFiles: readonly string[];
        readonly removed: number;
    };
}
