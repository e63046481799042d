import path from 'node:path';
import { reaches } from '../../src/analysis/findings.js';
import { readUnit } from '../../src/c/read.js';
import { Prover } from '../../src/engine/prove.js';
import type { Strategy } from '../../src/engine/stages.js';
import { link } from '../../src/ir/link.js';
import type { Program } from '../../src/ir/program.js';
import { buildModel } from '../../src/program/model.js';
import { Dependence } from '../../src/slice/dependence.js';
import { scratchFolder } from '../support/scratch.js';

const NO_FUNCTIONS = { assertFunctions: [], checkFunctions: [], assumeFunctions: [], errorFunctions: [] };

export async function programOf(file: string, flags: string[] = []) {
  return link([await readUnit(file, { flags, cwd: path.dirname(file), ...NO_FUNCTIONS })]);
}

/** `text` starts on line 1, and may use assert, pthreads and stdlib. */
export function programOfText(text: string, flags: string[] = []) {
  const headers = ['assert.h', 'pthread.h', 'stdlib.h'].flatMap((header) => ['-include', header]);
  return programOf(path.join(scratchFolder({ 'main.c': text }), 'main.c'), [...headers, ...flags]);
}

export function dependenceOf(program: Program) {
  return new Dependence(buildModel(program));
}

/** What the analysis alone shows, without the search for violations. */
export function proofsOf(program: Program, strategy: Partial<Strategy> = {}) {
  const dependence = dependenceOf(program);
  const results: { line: number; proved: boolean; reachable: boolean }[] = [];
  const prover = new Prover(dependence, { analysis: 'full', domain: 'auto', ...strategy });
  prover.prove(program.units[0].assertions, (assertion, proved, { run }) => {
    results.push({ line: assertion.position.line, proved, reachable: reaches(run, dependence, assertion, ['check']) });
  });
  return results.sort((a, b) => a.line - b.line);
}
