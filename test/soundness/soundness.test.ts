import { expect, test } from 'vitest';
import {
  ALL_CONFIGURATIONS,
  DEFAULT_CONFIGURATION,
  describe,
  type Judgement,
  judgeSeeds,
  reproduction,
} from './judge.js';

async function outcomesOf(judgements: AsyncIterable<Judgement>) {
  const outcomes = [];
  for await (const judgement of judgements) {
    if (judgement.faults.length > 0) expect.fail(`${describe(judgement)}\n\n${await reproduction(judgement)}`);
    outcomes.push(...judgement.outcomes);
  }
  return outcomes;
}

test('no verdict on a generated program is wrong, under any analysis and domain', async () => {
  const outcomes = await outcomesOf(judgeSeeds(1, 5, ALL_CONFIGURATIONS));
  expect(new Set(outcomes.map(({ verdict }) => verdict))).toEqual(new Set(['proved', 'violated', 'unproved']));
});

test('the defaults decide most assertions of generated programs, and none wrongly', async () => {
  const outcomes = await outcomesOf(judgeSeeds(101, 50, [DEFAULT_CONFIGURATION]));
  const shareDecided = (wanted: string) => {
    const all = outcomes.filter(({ truth }) => truth === wanted);
    return all.filter(({ verdict }) => verdict !== 'unproved').length / all.length;
  };
  expect(shareDecided('fails')).toBeGreaterThan(0.95);
  expect(shareDecided('holds')).toBeGreaterThan(0.6);
});
