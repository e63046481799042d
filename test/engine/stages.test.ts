import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { programOf, proofsOf } from '../analysis/support.js';

const folder = path.join(import.meta.dirname, '../cases');
const ANALYSES = ['flow-insensitive', 'flow-sensitive', 'constrained', 'full'] as const;

describe('each analysis proves something that the one before it cannot', () => {
  const provedBy = async (name: string) => {
    const program = await programOf(path.join(folder, name));
    const line =
      readFileSync(path.join(folder, name), 'utf8')
        .split('\n')
        .findIndex((text) => text.includes('// HOLDS')) + 1;
    return ANALYSES.filter((analysis) =>
      proofsOf(program, { analysis }).some((result) => result.line === line && result.proved),
    );
  };

  test('joined interferences suffice for independent bounds', async () => {
    expect(await provedBy('paper/figure-10-clusters.c')).toEqual(ANALYSES);
  });

  test('a relation that depends on the source needs partitions', async () => {
    expect(await provedBy('order/sources-apart.c')).toEqual(['flow-sensitive', 'constrained', 'full']);
  });

  test('a flag needs the order rules', async () => {
    expect(await provedBy('paper/figure-2-flag.c')).toEqual(['constrained', 'full']);
  });
});

test('a relation needs octagons', async () => {
  const program = await programOf(path.join(folder, 'sync/lock-relation.c'));
  expect(proofsOf(program, { domain: 'interval' })[0].proved).toBe(false);
  expect(proofsOf(program, { domain: 'octagon' })[0].proved).toBe(true);
});
