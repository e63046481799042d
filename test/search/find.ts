import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { readUnit } from '../../src/c/read.js';
import { link } from '../../src/ir/link.js';
import type { Program } from '../../src/ir/program.js';
import { findViolations, type Hints } from '../../src/search/search.js';

export async function read(file: string, flags: string[] = []) {
  const functions = { assertFunctions: [], checkFunctions: ['check'], assumeFunctions: [], errorFunctions: [] };
  return link([await readUnit(file, { flags, cwd: path.dirname(file), ...functions })]);
}

export async function readText(text: string) {
  const folder = mkdtempSync(path.join(tmpdir(), 'threadproof-'));
  try {
    writeFileSync(path.join(folder, 'main.c'), text);
    return await read(path.join(folder, 'main.c'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What the search finds for each assertion, in source order, without help from the analysis. */
export function search(program: Program, hints: Partial<Hints> = {}) {
  const [{ assertions }] = program.units;
  const findings = findViolations(program, assertions, { relevant: undefined, values: [], ...hints });
  return assertions.map((assertion) => ({ line: assertion.position.line, finding: findings.get(assertion) }));
}
