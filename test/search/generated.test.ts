import { expect, test } from 'vitest';
import { generate } from '../soundness/generate.js';
import { readPrograms } from '../soundness/read.js';
import { search } from './find.js';

test('the search agrees with the exhaustive model on generated programs', async () => {
  const samples = Array.from({ length: 30 }, (_, index) => generate(1000 + index));
  const programs = await readPrograms(samples.map(({ text }) => text));
  let [holding, proved] = [0, 0];
  for (const [index, { truths, text }] of samples.entries()) {
    const findings = search(programs[index]).map(({ finding }) => finding);
    const violated = findings.map((finding) => finding?.kind === 'violated');
    expect(violated, text).toEqual(truths.map((truth) => truth === 'fails'));
    for (const [assertion, finding] of findings.entries()) {
      if (truths[assertion] !== 'holds') continue;
      holding++;
      if (finding?.kind !== 'exhausted') continue;
      expect(finding.isReached, text).toBe(true);
      proved++;
    }
  }
  expect(proved / holding).toBeGreaterThan(0.4);
});
