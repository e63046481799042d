import type { Program } from '../ir/program.js';
import type { Assertion, Node } from '../ir/unit.js';
import { findViolations } from '../search/search.js';
import { Excerpts } from '../slice/excerpts/excerpts.js';
import { lazily } from '../support/lazily.js';
import { ByExcerpts } from './by-excerpts.js';
import type { Checker, CheckerOptions, Decision, Finding } from './checker-types.js';
import { withFinding } from './findings.js';
import { instructionsIn, type ProgramSize, programSize } from './sizes.js';
import { WholeProgram } from './whole-program.js';

/** The one door to the engine for assertions. It builds nothing until a question needs it. */
export function createChecker(
  program: Program,
  options: CheckerOptions,
  size: ProgramSize = programSize(program.units.map(instructionsIn)),
): Checker {
  const search = (assertions: readonly Assertion[], relevant?: ReadonlySet<Node>): ReadonlyMap<Assertion, Finding> =>
    findViolations(program, assertions, { relevant, values: [], runs: options.invocations });
  const whole = lazily(() => new WholeProgram(program, options, size === 'small' ? { search } : {}));
  const excerpts = lazily(() => new Excerpts(program));
  const all = program.units.flatMap(({ assertions }) => assertions);
  const analyser = size === 'large' ? lazily(() => new ByExcerpts(excerpts(), all, options)) : whole;

  return {
    prove: (assertions, mayDivide) => analyser().prove(assertions, mayDivide),
    slice: (assertion) => analyser().slice(assertion),
    explain: (assertion) => analyser().explain(assertion),
    fingerprint: (assertion) => (size === 'small' ? whole() : excerpts()).fingerprint(assertion),
    search,
    decide(assertions: readonly Assertion[]): Decision[] {
      const proofs = new Map(analyser().prove(assertions, false));
      const decisions = assertions.map((assertion) => proofs.get(assertion) as Decision);
      const open = assertions.filter((_, row) => decisions[row].verdict !== 'proved');
      if (size === 'small' || open.length === 0) return decisions;
      const findings = search(open);
      return decisions.map((decision, row) => withFinding(decision, findings.get(assertions[row])));
    },
  };
}
