import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { createChecker } from '../../src/engine/checker.js';
import { programOf } from '../analysis/support.js';

const filesIn = (folder: string) =>
  readdirSync(path.join(import.meta.dirname, folder)).map((name) => `${folder}/${name}`);

async function verdictsByLabel(name: string, flags: string[] = []) {
  const file = path.join(import.meta.dirname, name);
  const lines = readFileSync(file, 'utf8').split('\n');
  const program = await programOf(file, flags);
  const { assertions } = program.units[0];
  expect(assertions.length).toBe(lines.filter((line) => /\/\/ (HOLDS|FAILS)/.test(line)).length);
  const decisions = createChecker(program, { analysis: 'full', domain: 'auto' }).decide(assertions);
  return assertions.map(({ position: { line } }, index) => ({
    line,
    holds: lines[line - 1].includes('// HOLDS'),
    verdict: decisions[index].verdict,
  }));
}

test.each(filesIn('models'))('%s has no wrong verdict', async (name) => {
  const results = await verdictsByLabel(name);
  expect(results.filter(({ holds, verdict }) => verdict === (holds ? 'violated' : 'proved'))).toEqual([]);
});

const glib = spawnSync('pkg-config', ['--cflags-only-I', 'glib-2.0'], { encoding: 'utf8' });

test
  .skipIf(glib.status !== 0)
  .each([...filesIn('glib').flatMap((name) => ['-I', '-isystem'].map((flag) => [name, flag]))])(
  '%s is decided with the headers given by %s',
  async (name, flag) => {
    const folders = glib.stdout.trim().split(/\s+/);
    const results = await verdictsByLabel(
      name,
      folders.flatMap((folder) => [flag, folder.slice('-I'.length)]),
    );
    expect(results.filter(({ holds, verdict }) => verdict !== (holds ? 'proved' : 'violated'))).toEqual([]);
  },
);
