import { expect, test } from 'vitest';
import { judgeSeed } from './judge.js';

test('no invariant of generated objects and counters proves what a native run breaks', async () => {
  const outcomes = [];
  for (let seed = 1; seed <= 12; seed++) {
    const judgement = await judgeSeed(seed);
    expect(judgement.falseProofs, judgement.text).toEqual([]);
    outcomes.push(...judgement.outcomes);
  }
  expect(outcomes.filter(({ proved }) => proved).length).toBeGreaterThan(20);
  expect(outcomes.filter(({ fails }) => fails).length).toBeGreaterThan(10);
});
