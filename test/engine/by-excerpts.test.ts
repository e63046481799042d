import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { createChecker } from '../../src/engine/checker.js';
import { programOf, programOfText } from '../analysis/support.js';

const STRATEGY = { analysis: 'full', domain: 'auto' } as const;
const CASES = path.join(import.meta.dirname, '../cases');

async function provedIn(file: string) {
  const program = await programOf(file);
  const answers = [...createChecker(program, STRATEGY, 'large').prove(program.units[0].assertions, false)];
  const lines = readFileSync(file, 'utf8').split('\n');
  const proved = answers.flatMap(([{ position }, { verdict }]) =>
    verdict === 'proved' ? lines[position.line - 1] : [],
  );
  return { lines, proved };
}

test('an excerpt proves what its functions settle, and nothing that the rest of the program could break', async () => {
  const { lines, proved } = await provedIn(path.join(import.meta.dirname, 'excerpts.c'));
  expect(proved.sort()).toEqual(lines.filter((line) => line.endsWith('// HOLDS')).sort());
});

test('no excerpt proves a failing case', async () => {
  const names = readdirSync(CASES, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.c'));
  // `THREADPROOF_ALL_ANALYSES=1` tries them all.
  const sample = names.sort().filter((_, index) => process.env.THREADPROOF_ALL_ANALYSES || index % 3 === 0);
  const proved: string[] = [];
  for (const name of sample)
    for (const line of (await provedIn(path.join(CASES, name))).proved) proved.push(`${name}: ${line}`);
  expect(proved.filter((line) => line.includes('// FAILS'))).toEqual([]);
  expect(proved).not.toEqual([]);
});

test('in a large program the search still shows a failure, and what is left says why', async () => {
  // The environment keeps the search from trying every execution, which would be a proof.
  const program = await programOfText(`static int a, b = 1; char *getenv(const char *);
    int main(void) { getenv("HOME"); assert(b == 1); assert(a == 1); }`);
  expect(createChecker(program, STRATEGY, 'large').decide(program.units[0].assertions)).toMatchObject([
    { verdict: 'unproved', reason: { kind: 'budget', message: expect.stringContaining('too large') } },
    { verdict: 'violated' },
  ]);
});

const BEFORE = `static int total;
static const int steps[2] = {1, 2};
static int half(int n) { return n / 2; }
static void count(int n) { total += n; }
static void check(int n) { count(n); assert(half(n) < steps[1] + total); }
void caller(void) { check(3); }
int main(void) { total = 7; caller(); }`;

test.each([
  ['the function', 'count(n); assert', 'count(n + 1); assert', false],
  ['a callee whose result it uses', 'n / 2', 'n / 3', false],
  ['its only caller', 'check(3)', 'check(4)', false],
  ['a constant', '{1, 2}', '{1, 3}', false],
  ['who can call it', 'static void check', 'void check', false],
  ['another function', 'total = 7', 'total = 8', true],
  ['a callee whose effects it allows for', 'total += n', 'total -= n', true],
  ['a private name', /total|half|count/g, '$&2', true],
  ['the order of definitions', /^(.*)\n(.*)/, '$2\n\n$1', true],
])("an excerpt's fingerprint after an edit of %s", async (_, before, after, isSame) => {
  const fingerprintOf = async (text: string) => {
    const program = await programOfText(text);
    return createChecker(program, STRATEGY, 'large').fingerprint(program.units[0].assertions[0]);
  };
  expect((await fingerprintOf(BEFORE)) === (await fingerprintOf(BEFORE.replace(before, after)))).toBe(isSame);
});
