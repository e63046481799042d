import type { Program } from '../ir/program.js';
import type { Assertion } from '../ir/unit.js';
import { findViolations } from '../search/search.js';
import { Excerpts } from '../slice/excerpts/excerpts.js';
import { lazily } from '../support/lazily.js';
import { ByExcerpts } from './by-excerpts.js';
import type { Checker, CheckerOptions, Decision } from './checker-types.js';
import { withFinding } from './findings.js';
import { instructionsIn, type ProgramSize, programSize } from './sizes.js';
import { WholeProgram } from './whole-program.js';

/** The one door to the engine for assertions. It builds nothing until a question needs it. */
export function createChecker(
  program: Program,
  options: CheckerOptions,
  size: ProgramSize = programSize(program.units.map(instructionsIn)),
): Checker {
  const whole = lazily(() => new WholeProgram(program, options));
  const excerpts = lazily(() => new Excerpts(program));
  const all = program.units.flatMap(({ assertions }) => assertions);
  const analyser = size === 'large' ? lazily(() => new ByExcerpts(excerpts(), all, options)) : whole;

  const search: Checker['search'] = (assertions) => {
    if (assertions.length === 0) return new Map();
    const relevant = size === 'small' ? whole().nodesBehind(assertions) : undefined;
    return findViolations(program, assertions, { relevant, values: [], runs: options.invocations });
  };
  return {
    prove: (assertions, mayDivide) => analyser().prove(assertions, mayDivide),
    slice: (assertion) => analyser().slice(assertion),
    explain: (assertion) => analyser().explain(assertion),
    fingerprint: (assertion) => (size === 'small' ? whole() : excerpts()).fingerprint(assertion),
    search,
    decide(assertions: readonly Assertion[]): Decision[] {
      const proofs = new Map(analyser().prove(assertions, false));
      const decisions = assertions.map((assertion) => proofs.get(assertion) as Decision);
      const findings = search(assertions.filter((_, row) => decisions[row].verdict !== 'proved'));
      return decisions.map((decision, row) => withFinding(decision, findings.get(assertions[row])));
    },
  };
}
