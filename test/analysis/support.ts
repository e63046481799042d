import path from 'node:path';
import { readUnit } from '../../src/c/read.js';
import { link } from '../../src/ir/link.js';
import { scratchFolder } from '../support/scratch.js';

export { dependenceOf, proofsOf } from './proofs.js';

const NO_FUNCTIONS = { assertFunctions: [], checkFunctions: [], assumeFunctions: [], errorFunctions: [] };

export async function programOf(file: string, flags: string[] = []) {
  return link([await readUnit(file, { flags, cwd: path.dirname(file), ...NO_FUNCTIONS })]);
}

/** `text` starts on line 1, and may use assert, pthreads and stdlib. */
export function programOfText(text: string, flags: string[] = []) {
  const headers = ['assert.h', 'pthread.h', 'stdlib.h'].flatMap((header) => ['-include', header]);
  return programOf(path.join(scratchFolder({ 'main.c': text }), 'main.c'), [...headers, ...flags]);
}
