import { readdirSync, readFileSync } from 'node:fs';
import { describe, test } from 'vitest';
import { randomExpressions, randomLayouts } from './support/generate.js';
import { COMPILERS, expectSameAsCompiled, expectSameConstants } from './support/reading.js';

const PROGRAMS = new URL('programs/', import.meta.url);
const SEEDS = Array.from({ length: Number(process.env.THREADPROOF_C_ROUNDS ?? 1) }, (_, round) => 10 * round);

describe.each(COMPILERS)('the IR computes what %s does', (compiler) => {
  test.for(readdirSync(PROGRAMS))('%s', (name) =>
    expectSameAsCompiled(readFileSync(new URL(name, PROGRAMS), 'utf8'), compiler, ['-std=gnu11']),
  );

  describe.each(SEEDS)('seed %i', (seed) => {
    for (const [index, flags] of [[], ['-funsigned-char', '-fshort-enums']].entries()) {
      test(`random expressions ${flags.join(' ')}`, () =>
        expectSameAsCompiled(randomExpressions(seed + index, 40, true), compiler, ['-std=gnu11', '-fwrapv', ...flags]));
      test(`random layouts ${flags.join(' ')}`, () =>
        expectSameAsCompiled(randomLayouts(seed + index, 150), compiler, flags));
    }

    test.runIf(process.arch === 'x64')('types and layouts under -m32', async () => {
      await expectSameConstants(randomExpressions(seed + 2, 30, false), compiler, ['-std=gnu11', '-fwrapv', '-m32']);
      await expectSameConstants(randomLayouts(seed + 2, 150), compiler, ['-m32']);
    });
  });
});
