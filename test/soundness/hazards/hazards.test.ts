import { expect, test } from 'vitest';
import { describe, falseProofs, falseReports, judgeSeeds, labelled, shrink } from './judge.js';
import { Truth } from './model/truth.js';
import { Tally } from './tally.js';

test('no hazard of a generated program is falsely proved absent or falsely shown', async () => {
  const tally = new Tally();
  for await (const judgement of judgeSeeds(1, { proofs: 150, search: 40 })) {
    const { method, sample, hazards, faults } = judgement;
    if (faults.length > 0) expect.fail(`${describe(judgement)}\n\n${labelled((await shrink(judgement)).sample)}`);
    tally.add(judgement);
    // The judge does object: to what is shown if nothing is real, and to an empty list if something is.
    if (method === 'search') expect(falseReports(new Truth(), hazards)).toHaveLength(hazards.length);
    else if (sample.truth.races.lines.size > 0) expect(falseProofs(sample.truth, [])).not.toEqual([]);
  }
  const share = (pattern: RegExp) => {
    const rows = [...tally.shares].flatMap(([name, row]) => (pattern.test(name) ? row : []));
    return rows.reduce((sum, { hits }) => sum + hits, 0) / rows.reduce((sum, { all }) => sum + all, 0);
  };
  expect(share(/one is shown/)).toBeGreaterThan(0.85);
  expect(share(/nothing listed/)).toBeGreaterThan(0.55);
});
