import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../support/bundle.js';

const DOCS = readdirSync(join(projectRoot, 'docs')).map((name) => `docs/${name}`);
const PAGES = ['README.md', ...DOCS];

const read = (page: string) => readFileSync(join(projectRoot, page), 'utf8');
const proseOf = (page: string) => read(page).replace(/^```.*?^```/gms, '');
const matches = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, found]) => found);
const linksOf = (page: string) => matches(proseOf(page), /\]\((?!\w+:)([^)\s]+)\)/g);

/** As GitHub makes them from the headings. */
function anchorsOf(page: string) {
  const headings = matches(proseOf(page), /^#+ (.*)/gm);
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test.each(PAGES)('each link of %s leads somewhere', (page) => {
  const broken = linksOf(page).filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(projectRoot, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test.each(PAGES)('each path of the project in %s exists', (page) => {
  const paths = matches(read(page), /(?<![\w./-])((?:src|test|bench|examples)\/[\w./-]*\w)/g);
  // The examples of a user's project have C in `src` and `test`.
  const own = paths.filter((path) => !/^(src|test)\/\w+\.[ch]$/.test(path));
  expect(own.filter((path) => !existsSync(join(projectRoot, path)))).toEqual([]);
});

test('the README links to every page', () => {
  expect(linksOf('README.md')).toEqual(expect.arrayContaining(DOCS));
});
