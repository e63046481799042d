import { reaches } from '../../src/analysis/solver/results.js';
import { Prover } from '../../src/engine/prove.js';
import type { Method, Strategy } from '../../src/engine/stages.js';
import type { Program } from '../../src/ir/program.js';
import { buildModel } from '../../src/program/model.js';
import { Dependence } from '../../src/slice/dependence.js';

type Question = Partial<Strategy> & {
  singly?: boolean;
  /** The lines to ask about, if not all. */
  lines?: ReadonlySet<number> | undefined;
  without?: readonly Method[];
};

export function dependenceOf(program: Program) {
  return new Dependence(buildModel(program));
}

/**
 * What the analysis alone shows, without the search for violations. An assertion that is asked about `singly`, as in
 * a pull request, has the smallest slice.
 */
export function proofsOf(program: Program, { singly, lines, without = [], ...strategy }: Question = {}) {
  const dependence = dependenceOf(program);
  const results: { line: number; proved: boolean; reachable: boolean; isLocal: boolean }[] = [];
  const prover = new Prover(dependence, { analysis: 'full', domain: 'auto', ...strategy });
  const assertions = program.units[0].assertions.filter(({ position }) => lines?.has(position.line) ?? true);
  for (const asked of singly ? assertions.map((each) => [each]) : [assertions]) {
    for (const settlement of prover.prove(asked, ['divide', ...without])) {
      const { assertion, fixpoint } = settlement;
      const proved = settlement.kind === 'proved';
      results.push({
        line: assertion.position.line,
        proved,
        reachable: reaches(fixpoint.context, dependence, assertion, ['check']),
        isLocal: proved && settlement.local !== undefined,
      });
    }
  }
  return results.sort((a, b) => a.line - b.line);
}
