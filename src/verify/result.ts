import type { ReasonKind, ValueRange } from '../verdicts/reason.js';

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
  readonly steps: readonly (Place & { readonly thread: number; readonly action: string })[];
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

/** How a touched assertion compares with the base. A timeout or a crash is never `lost-proof`. */
export type Change = 'newly-violated' | 'lost-proof' | 'newly-proved' | 'new' | 'unchanged';

export interface AssertionResult extends Place {
  readonly function: string;
  readonly condition: string;
  readonly verdict: Verdict;
  /** False if it is proved because nothing reaches it. */
  readonly reachable: boolean;
  readonly ranges?: readonly ValueRange[];
  /** With `unproved`. */
  readonly reason?: { readonly kind: ReasonKind; readonly message: string; readonly places: readonly Note[] };
  /** With `violated`. */
  readonly schedule?: ReportedSchedule;
  /** With a base. */
  readonly base?: Verdict | 'absent';
  readonly change?: Change;
  /** If the change edited the condition. */
  readonly baseCondition?: string;
  /** With a regression: the changed lines in its slice. A deletion is placed on the line that follows it. */
  readonly causes?: readonly Note[];
  /** The reason given by a `threadproof-ignore` comment, which takes the assertion out of the gate and the upload. */
  readonly ignored?: string;
  /** With `--explain`. */
  readonly explanation?: ReportedExplanation;
}

/** A file that could not be analysed. */
export interface Problem {
  readonly file: string;
  readonly line?: number;
  readonly message: string;
  /** With a base: the file is untouched and failed in the same way there, so it does not fail the run. */
  readonly preexisting?: true;
}

/** The JSON report, and the one value that every other format is made from. */
export interface Report {
  readonly version: 1;
  readonly assertions: readonly AssertionResult[];
  readonly problems: readonly Problem[];
  /** Present if only touched assertions are listed. `removed` counts those that the base had and the head has not. */
  readonly comparison?: { readonly commit: string; readonly changedFiles: readonly string[]; readonly removed: number };
}
