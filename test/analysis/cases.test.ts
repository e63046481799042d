import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { faultsOf } from '../c/support/well-formed.js';
import { programOf, proofsOf } from './support.js';

const folder = path.join(import.meta.dirname, '../cases');
const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.c'));
const ANALYSES = ['flow-insensitive', 'flow-sensitive', 'constrained', 'full'] as const;

/** A case's name picks one analysis for each domain. `THREADPROOF_ALL_ANALYSES=1` tries all, in three times as long. */
function analysesFor(name: string, domain: string) {
  if (process.env.THREADPROOF_ALL_ANALYSES) return ANALYSES;
  return [ANALYSES[createHash('sha256').update(`${name} ${domain}`).digest()[0] % ANALYSES.length]];
}

function linesLabelled(name: string, label: string) {
  const lines = readFileSync(path.join(folder, name), 'utf8').split('\n');
  return lines.flatMap((text, index) => (text.includes(`// ${label}`) ? [index + 1] : []));
}

test.each(names)('%s', async (name) => {
  const program = await programOf(path.join(folder, name));
  expect(faultsOf(program.units[0])).toEqual([]);
  const [holding, failing] = [linesLabelled(name, 'HOLDS'), linesLabelled(name, 'FAILS')];
  // These are about the invariants stage, and the other fixpoints would only be slow to give up on them.
  const isOfInvariants = /^(objects|counters)\b/.test(name);
  const without = isOfInvariants ? (['fixpoint'] as const) : [];
  const results = proofsOf(program, { without });
  expect(results.length).toBe(holding.length + failing.length);
  expect(results.filter(({ proved, reachable }) => proved && reachable).map(({ line }) => line)).toEqual(holding);

  for (const domain of ['interval', 'octagon'] as const) {
    for (const analysis of isOfInvariants ? (['flow-sensitive'] as const) : analysesFor(name, domain)) {
      const wrong = proofsOf(program, { analysis, domain, without }).filter(
        ({ line, proved }) => proved && failing.includes(line),
      );
      expect(wrong, `${analysis}, ${domain}`).toEqual([]);
    }
  }
});

test('cleanup handlers run under -fexceptions too', async () => {
  const program = await programOf(path.join(folder, 'edges/cleanup-with-exceptions.c'), ['-fexceptions']);
  expect(proofsOf(program).map(({ proved }) => proved)).toEqual([false]);
});
