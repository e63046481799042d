import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { read, search } from './find.js';

function programsIn(relative: string) {
  const folder = path.join(import.meta.dirname, relative);
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.c'));
  return names.map((name) => [name, path.join(folder, name)]);
}

async function compare(file: string) {
  const lines = readFileSync(file, 'utf8').split('\n');
  const labelled = lines.flatMap((text, index) => (/\/\/ FAILS(?!-)/.test(text) ? [index + 1] : []));
  const results = search(await read(file));
  const violated = new Set(results.filter(({ finding }) => finding?.kind === 'violated').map(({ line }) => line));
  return { labelled, violated: [...violated] };
}

// A program ends with a failing check wherever the run must be shown to get that far.
describe.runIf(process.platform === 'linux')('exactly the assertions marked FAILS are violated', () => {
  test.each(programsIn('assertions'))('%s', async (_, file) => {
    const { labelled, violated } = await compare(file);
    expect(violated).toEqual(labelled);
  });
});

// The other folders also hold failures that rest on what the search may not invent.
test('nearly all the failing cases on order and synchronisation are violated, and no others', async () => {
  let [failing, found] = [0, 0];
  for (const [name, file] of [...programsIn('../cases/order'), ...programsIn('../cases/sync')]) {
    const { labelled, violated } = await compare(file);
    expect(labelled, name).toEqual(expect.arrayContaining(violated));
    failing += labelled.length;
    found += violated.length;
  }
  expect(found / failing).toBeGreaterThan(0.9);
});
