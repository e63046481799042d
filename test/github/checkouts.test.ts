import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { basicCredentials } from '../../src/github/token.js';
import { TOKEN } from '../support/github-stand-in.js';
import { scratchFolder } from '../support/scratch.js';
import { bystander, edit } from './projects.js';
import { git, Origin, runAction } from './workflow-run.js';

const files = { 'src/tool.c': bystander['tool.c'], 'src/a.h': '', 'other/b.c': '', 'docs/notes': 'Old.\n' };
const lostProof = edit(files, 'src/tool.c', ['int size = 2', 'extern int size']);
const origin = new Origin(files);
git(origin.folder, 'config', 'uploadpack.allowFilter', 'true');
const pull = origin.pullRequest({ ...lostProof, 'docs/notes': 'New.\n', 'other/b.c': 'int b;\n' });

/** git takes every folder for another user's, but for the one that plays GitHub. */
function asAnotherUser() {
  const settings = `[safe]\ndirectory = ${origin.folder}\ndirectory = ${origin.folder}/.git\n`;
  const file = join(scratchFolder({ settings }), 'settings');
  return { settings, file, env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1', GIT_CONFIG_GLOBAL: file } };
}

test("a container's checkout, which another user owns, is compared and uploaded", async () => {
  const { settings, file, env } = asAnotherUser();
  const run = await origin.run(pull, { env });
  expect(run, run.log).toMatchObject({ status: 1, destinations: [`refs/pull/7/merge ${pull.sha}`] });
  expect(readFileSync(file, 'utf8')).toBe(settings);
});

test('a repository around the workspace is not trusted', async () => {
  const run = await runAction(join(origin.checkOut(pull.sha), 'src'), pull, { env: asAnotherUser().env });
  expect(run.summary).toMatch(/^## ⚠️ The change was not compared.*dubious ownership/);
});

test('a checkout with no .git gets no tick, and is told what to change', async () => {
  const workspace = origin.checkOut(pull.sha);
  rmSync(join(workspace, '.git'), { recursive: true });
  const run = await runAction(workspace, pull);
  expect([run.status, run.uploads]).toEqual([0, []]);
  expect(run.summary).toMatch(/^## ⚠️ The change was not compared.*no \.git.*Install git/);
});

test('a sparse checkout that kept no credentials is compared, and says what it lacks', async () => {
  const workspace = scratchFolder();
  git(workspace, 'init');
  git(workspace, 'remote', 'add', 'origin', `file://${origin.folder}`);
  git(workspace, 'fetch', '--depth=1', '--filter=blob:none', 'origin', pull.sha);
  git(workspace, 'sparse-checkout', 'set', 'src');
  git(workspace, 'checkout', '--detach', pull.sha);
  const guard = `#!/bin/sh\n[ "$GIT_CONFIG_VALUE_1" = 'AUTHORIZATION: basic ${basicCredentials(TOKEN)}' ] && git upload-pack "$@"\n`;
  const server = join(scratchFolder({ guard }), 'guard');
  chmodSync(server, 0o755);
  git(workspace, 'config', 'remote.origin.uploadpack', server);
  const run = await runAction(workspace, pull);
  expect(run.status, run.log).toBe(1);
  expect(run.summary).toMatch(
    /^## ❌ This change loses the proof of 1 assertion\. This change reaches other\/b\.c.*sparse/,
  );
});

test('a change to a header that only unreadable files include gets no tick', async () => {
  const unread = new Origin({
    ...bystander,
    'a.h': '',
    'a.c': '#include "a.h"\n#include "config.h"\n',
    'configure.ac': '',
  });
  const run = await unread.run(unread.pullRequest({ 'a.h': '#define N 1\n' }));
  expect([run.status, run.annotated]).toEqual([0, ['warning a.c:2']]);
  expect(run.summary).toMatch(
    /^## ⚠️ This change reaches a\.c, which was not checked\. Add the autotools step.*\.\/configure/s,
  );
});

test('two assertions from one macro call are two alerts, whichever are open', async () => {
  const source = (first: number) =>
    `#include <assert.h>\nint rand(void), n = ${first};\n#define BOTH(a, b) assert(a); assert(b)\nint main(void) { BOTH(n > rand() % 2, rand() > 0); }\n`;
  const macro = new Origin({ 'a.c': source(1) });
  const hashesOf = async (first: number) =>
    (await macro.run(macro.push({ 'a.c': source(first) }))).sarif.runs[0].results.map(
      (result) => result.partialFingerprints.primaryLocationLineHash,
    );
  const both = await hashesOf(1);
  expect(new Set(both).size).toBe(2);
  expect(await hashesOf(2)).toEqual([both[1]]);
});
