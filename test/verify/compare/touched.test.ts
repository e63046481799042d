import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../../support/bundle.js';
import { TestProject } from '../../support/project.js';
import { judgeEdits } from './random-edits.js';

const PAIRS = join(projectRoot, 'test', 'changes');

/** A long run gives the first seed and the number of programs: `THREADPROOF_SEEDS=1000,500`. */
const [firstSeed, programs] = (process.env.THREADPROOF_SEEDS ?? '1,11').split(',').map(Number);

test('each pair in test/changes fails the gate on its labelled line, and names a cause', () => {
  const end = (name: string) =>
    Object.fromEntries(readdirSync(PAIRS).map((pair) => [`${pair}.c`, readFileSync(join(PAIRS, pair, name), 'utf8')]));
  const after = end('after.c');
  const report = TestProject.committed(end('before.c')).commit(after).verify(['--base', 'base', '--hazards', 'off']);
  const regressions = report.assertions.filter(({ causes }) => causes?.length);
  expect(report.status).toBe(1);
  expect(regressions.map(({ file, line }) => `${file}:${line}`)).toEqual(
    Object.entries(after).map(([file, text]) => `${file}:${text.split('// FAILS')[0].split('\n').length}`),
  );
});

test('every assertion whose verdict a random edit alters is touched', { timeout: programs * 60_000 }, async () => {
  const totals = { assertions: 0, differing: 0, beyondSlices: 0, touched: 0 };
  for (let seed = firstSeed; seed < firstSeed + programs; seed++) {
    for await (const { assertions, differing, beyondSlices, touched, missed, before, after } of judgeEdits(seed)) {
      expect(missed, `seed ${seed}\n${before}\n${after}`).toEqual([]);
      totals.assertions += assertions;
      totals.differing += differing.length;
      totals.beyondSlices += beyondSlices.length;
      totals.touched += touched.length;
    }
  }
  if (process.env.THREADPROOF_SEEDS) console.log(totals);
  // The edits must include some that only a failing run depends on.
  expect(totals.beyondSlices).toBeGreaterThan(0);
  expect(totals.touched).toBeLessThan(totals.assertions);
});
