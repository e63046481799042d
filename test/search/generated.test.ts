import { expect, test } from 'vitest';
import { generate } from '../soundness/generate.js';
import { readPrograms } from '../soundness/read.js';
import { search } from './find.js';

test('the search agrees with the exhaustive model on generated programs', async () => {
  const samples = Array.from({ length: 30 }, (_, index) => generate(1000 + index));
  const programs = await readPrograms(samples.map(({ text }) => text));
  for (const [index, { truths, text }] of samples.entries()) {
    const violated = search(programs[index]).map(({ finding }) => finding?.kind === 'violated');
    expect(violated, text).toEqual(truths.map((truth) => truth === 'fails'));
  }
});
