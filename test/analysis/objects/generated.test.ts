import { expect, test } from 'vitest';
import { judgeSeeds } from './judge.js';

test('no invariant of generated objects and counters proves what a native run breaks', async () => {
  const outcomes = [];
  for (const judgement of await judgeSeeds(Array.from({ length: 12 }, (_, index) => index + 1))) {
    expect(judgement.falseProofs, judgement.text).toEqual([]);
    outcomes.push(...judgement.outcomes);
  }
  expect(outcomes.filter(({ proved }) => proved).length).toBeGreaterThan(20);
  expect(outcomes.filter(({ fails }) => fails).length).toBeGreaterThan(10);
});
