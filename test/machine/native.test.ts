import { describe, expect, test } from 'vitest';
import { randomExpressions } from '../c/support/generate.js';
import { PROGRAMS, runInMachine, runNatively } from './support.js';

const SHOW = '\nint printf(const char *, ...);\nvoid show(long long value) { printf("%lld\\n", value); }\n';
const SEEDS = Array.from({ length: Number(process.env.THREADPROOF_C_ROUNDS ?? 2) }, (_, round) => 100 + round);

async function expectSameAsNative(text: string, flags: string[]) {
  const { output, stops } = await runInMachine(text, flags);
  expect(stops).toEqual([]);
  expect(output).not.toBe('');
  expect(output).toBe(runNatively(text, flags));
}

describe.runIf(process.platform === 'linux')('the machine prints what the program does natively', () => {
  test.each(PROGRAMS)('%s', (_, text) => expectSameAsNative(text, []));

  test.each(SEEDS)('random expressions, seed %i', (seed) =>
    expectSameAsNative(randomExpressions(seed, 40, true) + SHOW, ['-std=gnu11', '-fwrapv']),
  );

  test.runIf(process.arch === 'x64').each(PROGRAMS.filter(([name]) => /arithmetic|threads/.test(name)))(
    '%s with 32-bit pointers',
    (_, text) => expectSameAsNative(text, ['-m32', '-msse2', '-mfpmath=sse']),
  );
});
