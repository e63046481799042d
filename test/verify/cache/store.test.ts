import { copyFileSync, readdirSync, readFileSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Store } from '../../../src/verify/cache/store.js';
import { scratchFolder } from '../../support/scratch.js';

const bytes = (text: string) => Buffer.from(text.repeat(100));

/** Returns the file that the entry went to. */
function put(store: Store, folder: string, key: string) {
  const before = readdirSync(folder);
  store.set(key, bytes(key));
  return join(folder, readdirSync(folder).find((name) => !before.includes(name)) as string);
}

test.each([
  ['cut short', (file: string) => truncateSync(file, 60)],
  ['emptied', (file: string) => truncateSync(file, 0)],
  ['altered', (file: string) => writeFileSync(file, readFileSync(file).fill(0, 99, 100))],
  ['replaced by another', (file: string, other: string) => copyFileSync(other, file)],
])('an entry that was %s is missing, and can be set again', (_, damage) => {
  const folder = scratchFolder();
  const store = new Store(folder);
  damage(put(store, folder, 'a'), put(store, folder, 'b'));
  expect([store.get('a'), store.get('b')]).toEqual([undefined, bytes('b')]);
  store.set('a', bytes('a'));
  expect(store.get('a')).toEqual(bytes('a'));
});

test('trimming drops what was used longest ago, and no file that is not an entry', () => {
  const folder = scratchFolder({ 'notes.txt': 'x'.repeat(1000) });
  const store = new Store(folder, 300);
  for (const [age, key] of ['c', 'b', 'a'].entries()) utimesSync(put(store, folder, key), 100 - age, 100 - age);
  store.get('a');
  store.trim();
  expect(['a', 'b', 'c'].filter((key) => store.get(key))).toEqual(['a', 'c']);
  expect(readdirSync(folder)).toContain('notes.txt');
});
