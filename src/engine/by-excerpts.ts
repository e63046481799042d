import type { Assertion, Position } from '../ir/unit.js';
import type { Excerpt, Excerpts } from '../slice/excerpts/excerpts.js';
import { groupBy } from '../support/collections.js';
import type { Explanation, Reason } from '../verdicts/reason.js';
import type { Analyser, Decision, Deferral } from './checker-types.js';
import { EXCERPTS_IN_PART } from './sizes.js';
import type { Method, Strategy } from './stages.js';
import { WholeProgram } from './whole-program.js';

/** These take ten times as long as the rest, and find nothing more where all shared memory may change at any time. */
const OMITTED: readonly Method[] = ['fixpoint', 'invariants'];

/** It stands for whatever the analysis blames, since that may be only what the excerpt leaves out. */
const TOO_LARGE: Reason = {
  kind: 'budget',
  message: 'its program is too large to be analysed as a whole, and the functions around it do not settle it',
  places: [],
};

const AS_A_LIBRARY =
  'The program is too large to be analysed as a whole, so these functions count as a library and the rest as its callers.';

/** Analyses each assertion in its excerpt alone, so that the cost is linear and an edit elsewhere flips no verdict. */
export class ByExcerpts implements Analyser {
  private readonly members: ReadonlyMap<Excerpt, readonly Assertion[]>;

  constructor(
    private readonly excerpts: Excerpts,
    assertions: readonly Assertion[],
    private readonly strategy: Strategy,
  ) {
    this.members = groupBy(assertions, (assertion) => excerpts.of(assertion));
  }

  *prove(assertions: readonly Assertion[], mayDivide: boolean): Iterable<readonly [Assertion, Decision | Deferral]> {
    const groups = [...groupBy(assertions, (assertion) => this.excerpts.of(assertion))];
    const divides = mayDivide && groups.length > EXCERPTS_IN_PART;
    for (const [index, [excerpt, asked]] of groups.entries()) {
      if (divides) for (const assertion of asked) yield [assertion, { part: Math.floor(index / EXCERPTS_IN_PART) }];
      else for (const answer of this.proveIn(excerpt)) if (asked.includes(answer[0])) yield answer;
    }
  }

  slice(assertion: Assertion): readonly Position[] {
    return this.analyserOf(this.excerpts.of(assertion)).slice(assertion);
  }

  explain(assertion: Assertion): Explanation {
    const explanation = this.analyserOf(this.excerpts.of(assertion)).explain(assertion);
    return { ...explanation, assumptions: [AS_A_LIBRARY, ...explanation.assumptions] };
  }

  /** All its assertions are proved together, so that no verdict depends on which were asked for. */
  private *proveIn(excerpt: Excerpt): Iterable<readonly [Assertion, Decision | Deferral]> {
    const assertions = this.members.get(excerpt) ?? [];
    if (excerpt.isJumpedInto) {
      for (const assertion of assertions)
        yield [assertion, { verdict: 'unproved', reason: TOO_LARGE, reachable: true, ranges: [] }];
      return;
    }
    for (const [assertion, answer] of this.analyserOf(excerpt).prove(assertions, false))
      yield [assertion, 'reason' in answer ? { ...answer, reason: TOO_LARGE } : answer];
  }

  private analyserOf({ library }: Excerpt): Analyser {
    return new WholeProgram(library, this.strategy, { omitted: OMITTED });
  }
}
