import { chmodSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { basicCredentials } from '../../src/github/token.js';
import { TOKEN } from '../support/github-stand-in.js';
import { scratchFolder } from '../support/scratch.js';
import { bystander } from './projects.js';
import { git, Origin, runAction } from './workflow-run.js';

const failing = (remark = '') => `#include <assert.h>\nint size;\nint main(void) { assert(size == 1); } ${remark}\n`;
const everythingSaid = (run) => JSON.stringify([run.log, run.summary, run.sarif, run.outputs]);

test('source text, file names and compiler output stay text', async () => {
  const origin = new Origin(bystander);
  const run = await origin.run(
    origin.pullRequest({
      '::debug::a.c': failing('// ##[debug]b <img src=x> [c](d)'),
      'e\n::debug::f.c': failing(),
      '-g.c': failing(),
      '@h.c': failing(),
      'broken.c': '#error ##[debug]i <img src=x>\nint main(void) {}\n',
    }),
  );
  expect(run.outputs.violated, run.log).toBe('4');
  expect(new Set(run.commands.map(({ name }) => name))).toEqual(new Set(['error', 'warning']));
  expect(run.log).not.toContain('##[');
  expect(run.annotated).toEqual(expect.arrayContaining(['error -g.c:3', 'error @h.c:3', 'error ::debug::a.c:3']));
  expect(marked(run.summary)).not.toMatch(/<img|href="d"/);
});

test('the compiler does not see the token', async () => {
  const folder = scratchFolder({ cc: '#!/bin/sh\nenv >> "$(dirname "$0")/seen"\nexec gcc "$@"\n' });
  chmodSync(join(folder, 'cc'), 0o755);
  const origin = new Origin(bystander);
  const env = { CC: join(folder, 'cc'), GITHUB_TOKEN: TOKEN, MIRROR: `user:${TOKEN}`, ACTIONS_RUNTIME_TOKEN: 'hush' };
  const run = await origin.run(origin.pullRequest({ 'new.c': failing() }), { env });
  expect(run.uploads).toHaveLength(1);
  const seen = readFileSync(join(folder, 'seen'), 'utf8');
  expect(seen).toContain('PATH=');
  expect(seen).not.toMatch(new RegExp(`${TOKEN}|hush`));
});

test('no report shows the token, nor a file from outside the repository', async () => {
  const outside = join(scratchFolder({ notes: 'private words\nprivate words\n' }), 'notes');
  const at = (file: string, line: number) => failing().replace('int main', `#line ${line} "${file}"\nint main`);
  const origin = new Origin({
    'include.c': `#include "${outside}"\nint main(void) {}\n`,
    'line.c': at(outside, 1),
    'config.c': at('.git/settings', 2),
    'written.c': failing(`// ${TOKEN} ${basicCredentials(TOKEN)}`),
  });
  const push = origin.push({});
  const workspace = origin.checkOut(push.sha);
  git(workspace, 'config', '--file=.git/settings', 'http.extraheader', 'AUTHORIZATION: basic another-secret');
  const run = await runAction(workspace, push);
  expect(run.outputs.violated, run.log).toBe('3');
  expect(everythingSaid(run)).not.toMatch(
    new RegExp(`private words|another-secret|${TOKEN}|${basicCredentials(TOKEN)}`),
  );
});

test('a link in the place of the SARIF file is replaced, not followed', async () => {
  const target = join(scratchFolder({ target: 'untouched' }), 'target');
  const origin = new Origin(bystander);
  symlinkSync(target, join(origin.folder, 'out.sarif'));
  const run = await origin.run(origin.push({}), { inputs: { 'sarif-file': 'out.sarif' } });
  expect([run.sarif.version, readFileSync(target, 'utf8')]).toEqual(['2.1.0', 'untouched']);
});
