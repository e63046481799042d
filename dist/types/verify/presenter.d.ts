import type { Position } from '../ir/unit.js';
import type { Outcome } from '../verdicts/obligation.js';
import type { Explanation, Remark } from '../verdicts/reason.js';
import type { ReadUnit } from './reader.js';
import type { Judgement } from './remote-checker.js';
import type { AssertionResult, Note, ObligationResult, ReportedExplanation } from './result.js';
import type { Scope } from './sources/scope.js';
/** Turns what the checker says into a report's terms: relative paths, with the text of each line. */
export declare class Presenter {
    private readonly scope;
    private readonly files;
    private readonly compiled;
    constructor(scope: Scope, units: readonly ReadUnit[]);
    result({ site: { assertion }, decision }: Judgement): AssertionResult;
    explanation({ slice, loads, assumptions }: Explanation): ReportedExplanation;
    notes(remarks: readonly Remark[]): Note[];
    /** The reason that an ignore comment gives for the statement at `position`. */
    ignoredAt({ file, line }: Position): string | undefined;
    evidence(outcome: Outcome): Pick<ObligationResult, 'reason' | 'schedule'>;
    note({ position, message }: Remark): Note;
    private place;
    /** A `#line` can name any file, so one that the compiler did not read has to look like source code to be quoted. */
    private open;
}
