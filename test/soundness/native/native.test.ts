import { expect, test } from 'vitest';
import { judgeSeed } from './judge.js';

test('no check that fails when a generated program is run is proved', async () => {
  const outcomes = [];
  for (let seed = 1; seed <= 8; seed++) {
    const judgement = await judgeSeed(seed);
    expect(judgement.falseProofs, judgement.text).toEqual([]);
    outcomes.push(...judgement.outcomes);
  }
  expect(outcomes.filter(({ fails }) => fails).length).toBeGreaterThan(10);
  expect(outcomes.filter(({ byCloseUp }) => byCloseUp).length).toBeGreaterThan(5);
});
