import { readPrograms } from '../../soundness/read.js';
import { proofsOf } from '../proofs.js';
import { DECLARATIONS, generate } from './generate.js';
import { linesThatFail } from './native.js';

/**
 * Holds the proofs on the program of each seed against the failures that compiling and running it shows. Only a
 * check that is seen to fail can expose a false proof, and with `failingOnly` the analysis is asked about no other.
 */
export async function judgeSeeds(seeds: readonly number[], failingOnly = false) {
  const generated = seeds.map(generate);
  const failures = linesThatFail(generated);
  const cases = seeds
    .map((seed, index) => ({ seed, text: generated[index].replaceAll('STEP; ', ''), failing: failures[index] }))
    .filter(({ failing }) => !failingOnly || failing.size > 0);
  const programs = await readPrograms(
    cases.map(({ text }) => text),
    DECLARATIONS,
  );
  return cases.map(({ seed, text, failing }, index) => {
    const lines = failingOnly ? failing : undefined;
    const proofs = proofsOf(programs[index], { singly: seed % 4 === 0, lines, without: ['fixpoint', 'local'] });
    const outcomes = proofs.map(({ line, proved }) => ({ line, proved, fails: failing.has(line) }));
    const falseProofs = outcomes.flatMap(({ line, fails, proved }) => (fails && proved ? line : []));
    return { seed, text: DECLARATIONS + text, outcomes, falseProofs };
  });
}
