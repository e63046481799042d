import { reaches } from '../../src/analysis/findings.js';
import { Prover } from '../../src/engine/prove.js';
import type { Strategy } from '../../src/engine/stages.js';
import type { Program } from '../../src/ir/program.js';
import { buildModel } from '../../src/program/model.js';
import { Dependence } from '../../src/slice/dependence.js';

export function dependenceOf(program: Program) {
  return new Dependence(buildModel(program));
}

/**
 * What the analysis alone shows, without the search for violations. An assertion that is asked about `singly`, as in
 * a pull request, has the smallest slice.
 */
export function proofsOf(program: Program, { singly, ...strategy }: Partial<Strategy> & { singly?: boolean } = {}) {
  const dependence = dependenceOf(program);
  const results: { line: number; proved: boolean; reachable: boolean; isLocal: boolean }[] = [];
  const prover = new Prover(dependence, { analysis: 'full', domain: 'auto', ...strategy });
  const { assertions } = program.units[0];
  for (const asked of singly ? assertions.map((each) => [each]) : [assertions]) {
    prover.prove(asked, (assertion, proved, { run }, local) => {
      const reachable = reaches(run, dependence, assertion, ['check']);
      results.push({ line: assertion.position.line, proved, reachable, isLocal: local !== undefined });
    });
  }
  return results.sort((a, b) => a.line - b.line);
}
