import { describe, expect, test } from 'vitest';
import { CLEANUP_ON_UNWIND } from '../../../src/libc/constants.js';
import { ROWS } from '../../../src/libc/functions.js';
import { judge } from './judge.js';
import { PROBES } from './probes/all.js';
import { hasGlib } from './programs.js';

/** The rows that no probe can call. An opaque row needs none, since it rules nothing out. */
const UNPROBED = [
  // Not functions of glibc or of Debian 12's GLib.
  ...['__VERIFIER_atomic_begin', '__VERIFIER_atomic_end', CLEANUP_ON_UNWIND, '__error', 'sigsetjmp'],
  'g_assertion_message_cmpint',
  // These make a file outside the probe's folder.
  ...['tmpfile', 'tmpfile64'],
];

test('no function has two rows', () => {
  const names = ROWS.map(([name]) => name);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

describe.runIf(process.platform === 'linux')('against the native library', () => {
  test('each row has a probe, and threadproof agrees with each', async () => {
    const { faults, called, kept } = await judge(PROBES, 1);
    expect(faults).toEqual([]);
    expect(kept).toBeGreaterThan(300);
    const unprobed = ROWS.filter(([name, { opaque }]) => !opaque && !called.has(name)).map(([name]) => name);
    const expected = (name: string) => UNPROBED.includes(name) || (!hasGlib && name.startsWith('g_'));
    expect(unprobed.filter((name) => !expected(name))).toEqual([]);
  });

  test('a library that differs from its model is noticed', async () => {
    // Only the native run has the macro `SHORT`'s second meaning, as only its compiler is given -pthread.
    const globals = '#undef SHORT\n#ifdef _REENTRANT\n#define SHORT(n) n + 1\n#else\n#define SHORT(n) n\n#endif';
    const { faults } = await judge(
      {
        writes: { globals, steps: 'BUFFER(b); memset(b.text, 1, SHORT(3)); SEE_BYTES(b);' },
        returns: { globals, steps: 'SURE(strlen("four") == SHORT(3));' },
        crashes: { steps: 'SEE(1); abort();' },
      },
      1,
    );
    expect(faults.map((fault) => fault.split(' ').slice(0, 3).join(' '))).toEqual([
      'writes: the analysis',
      'crashes: the native',
      'returns: the search',
    ]);
  });
});
