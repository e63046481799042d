import type { Assertion, Position } from '../ir/unit.js';
import type { Invocation } from '../machine/invocation.js';
import type { Finding } from '../search/search.js';
import type { Outcome } from '../verdicts/obligation.js';
import type { Explanation, ValueRange } from '../verdicts/reason.js';
import type { Strategy } from './stages.js';

export interface CheckerOptions extends Strategy {
  /** Ways to start the program in the search, besides the default. */
  readonly invocations?: readonly Invocation[];
}

export type { Finding, Outcome };

export type Decision = Outcome & {
  readonly reachable: boolean;
  readonly ranges: readonly ValueRange[];
  /** For a proof by exhaustive search, the number of schedules that it tried. */
  readonly exhaustedSchedules?: number;
};

/** An assertion is left to be proved together with the others of its part. */
export interface Deferral {
  readonly part: number;
}

/** Abstract interpretation of one program. Its assertions are the objects in its units' `assertions`. */
export interface Analyser {
  /**
   * Yields each assertion once, as soon as it is settled. With `mayDivide` it may leave parts to be proved apart, and
   * which does not depend on the number of jobs.
   */
  prove(assertions: readonly Assertion[], mayDivide: boolean): Iterable<readonly [Assertion, Decision | Deferral]>;
  /** The statements and initial values that the assertion depends on. */
  slice(assertion: Assertion): readonly Position[];
  explain(assertion: Assertion): Explanation;
}

/** Answers questions about the assertions of one program. */
export interface Checker extends Analyser {
  /** Equal for two assertions, of any two programs, whose slices or excerpts differ only in positions and names. */
  fingerprint(assertion: Assertion): string;
  /** In a small program `prove` does this too, as one of its stages. */
  search(assertions: readonly Assertion[]): ReadonlyMap<Assertion, Finding>;
  /** Proves, and searches for what that leaves. One decision for each assertion, in order. */
  decide(assertions: readonly Assertion[]): Decision[];
}
