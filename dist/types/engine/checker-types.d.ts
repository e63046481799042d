import type { Assertion, Position } from '../ir/unit.js';
import type { Invocation } from '../machine/invocation.js';
import type { Outcome } from '../verdicts/obligation.js';
import type { Explanation, ValueRange } from '../verdicts/reason.js';
import type { Strategy } from './stages.js';
export interface CheckerOptions extends Strategy {
    /** Ways to start the program in the search, besides the default. */
    readonly invocations?: readonly Invocation[];
}
export type { Outcome };
export type Decision = Outcome & {
    readonly reachable: boolean;
    readonly ranges: readonly ValueRange[];
};
/** An assertion is left to be decided together with the others of its part. */
export interface Deferral {
    readonly part: number;
}
/** Answers questions about the assertions of one program. They are the objects in its units' `assertions`. */
export interface Checker {
    /** Equal for two assertions, of any two programs, whose slices differ only in positions and names. */
    fingerprint(assertion: Assertion): string;
    /** The statements and initial values that the assertion depends on. */
    slice(assertion: Assertion): readonly Position[];
    /** One decision for each assertion, in order. Only their slices are analysed. */
    decide(assertions: readonly Assertion[]): Decision[];
    /** The same, but it may leave parts to be decided apart. Which does not depend on the number of jobs. */
    decideOrDivide(assertions: readonly Assertion[]): (Decision | Deferral)[];
    explain(assertion: Assertion): Explanation;
}
