import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../support/bundle.js';

const source = join(projectRoot, 'src');
const architecture = readFileSync(join(projectRoot, 'docs/architecture.md'), 'utf8');
const table = architecture.split(/^## /m).find((section) => section.startsWith('Folders'));
const ORDER = [...table.matchAll(/^\| `(\w+)` \|/gm)].map(([, folder]) => folder);

const imports = ORDER.flatMap((folder) =>
  readdirSync(join(source, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .flatMap((name) => {
      const file = `${folder}/${name.replaceAll('\\', '/')}`;
      const found = readFileSync(join(source, file), 'utf8').matchAll(/(?:\bfrom |^import |\bimport\()'([^'\s]+)'/gm);
      return [...found].map(([, specifier]) => ({ folder, file, specifier }));
    }),
);

test('the table of folders lists each folder of src', () => {
  const folders = readdirSync(source, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(ORDER.toSorted()).toEqual(folders.map(({ name }) => name).sort());
});

test('a folder imports only from those above it in the table', () => {
  const own = imports.filter(({ specifier }) => specifier.startsWith('.'));
  const misplaced = own.filter(({ folder, file, specifier }) => {
    const [top] = posix.join(posix.dirname(file), specifier).split('/');
    return top !== 'version.js' && !ORDER.slice(0, ORDER.indexOf(folder) + 1).includes(top);
  });
  expect(own).not.toEqual([]);
  expect(misplaced).toEqual([]);
});

test("only one folder imports GitHub's libraries", () => {
  const importers = imports.filter(({ specifier }) => /^@(actions|octokit)\//.test(specifier));
  expect(new Set(importers.map(({ folder }) => folder))).toEqual(new Set(['github']));
});
