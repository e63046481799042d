import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { basicCredentials } from '../../src/github/token.js';
import { failure, processing, TOKEN } from '../support/github-stand-in.js';
import { scratchFolder } from '../support/scratch.js';
import { edit, project, swappedStores } from './projects.js';
import { git, Origin, placesIn, runAction } from './workflow-run.js';

// The pull request breaks one program. The other, which main edits meanwhile, shows up only in a full analysis.
const origin = new Origin(project);
const pull = origin.pullRequest(swappedStores, edit(project, 'tool.c', ['2', '3']));
const TOUCHED = { status: 1, outputs: { violated: '1', proved: '0' } };
const EVERYTHING = { status: 1, outputs: { violated: '1', proved: '1' } };

describe('a pull request', () => {
  test.each([
    ['merge', 'full', pull.sha],
    ['head', 'full', pull.head],
    ['head', 'shallow', pull.head],
  ])('with its %s commit in a %s clone is compared with where it starts', async (kind, depth, commit) => {
    const workspace = origin.checkOut(commit, { full: depth === 'full' });
    const compare = [{ status: 200 as const, data: { merge_base_commit: { sha: origin.first } } }];
    const run = await runAction(workspace, pull, { script: { compare } });
    expect(run, run.log).toMatchObject({ ...TOUCHED, destinations: [`refs/pull/7/${kind} ${commit}`] });
    expect(git(workspace, 'rev-parse', '--is-shallow-repository')).toBe(`${depth === 'shallow'}`);
    expect(run.requests.some((request) => request.includes(`${pull.base}...${pull.head}`))).toBe(depth === 'shallow');
  });

  test('is deepened to its merge base if GitHub does not name it', async () => {
    const run = await runAction(origin.checkOut(pull.head), pull);
    expect(run, run.log).toMatchObject(TOUCHED);
    expect(run.summary).toContain(origin.first.slice(0, 12));
  });

  test('is analysed in full if its base cannot be fetched', async () => {
    const workspace = origin.checkOut(pull.sha);
    git(workspace, 'remote', 'set-url', 'origin', join(workspace, 'nowhere'));
    const run = await runAction(workspace, pull);
    expect(run).toMatchObject(EVERYTHING);
    expect(run.summary).toMatch(/could not be fetched.*every assertion was checked/);
  });

  test('has its base fetched with the token if the checkout kept no credentials', async () => {
    const guard = `#!/bin/sh\n[ "$GIT_CONFIG_VALUE_1" = 'AUTHORIZATION: basic ${basicCredentials(TOKEN)}' ] && git upload-pack "$@"\n`;
    const server = join(scratchFolder({ guard }), 'guard');
    chmodSync(server, 0o755);
    const workspace = origin.checkOut(pull.sha);
    git(workspace, 'config', 'remote.origin.uploadpack', server);
    expect(await runAction(workspace, pull, { inputs: { token: '' } })).toMatchObject(EVERYTHING);
    expect(await runAction(workspace, pull)).toMatchObject(TOUCHED);
  });

  test.each([{}, { paths: 'code/here' }])('checked out in a subfolder has paths from its top: %j', async (inputs) => {
    const run = await runAction(origin.checkOut(pull.sha, { path: inputs.paths ?? 'code' }), pull, { inputs });
    expect(run, run.log).toMatchObject(TOUCHED);
    expect([run.annotated[0], ...placesIn(run.uploads[0].sarif)]).toEqual(['error watch.c:6', 'error watch.c:6']);
  });

  test('uploads nothing once it is closed', async () => {
    const closed = { ...pull, ref: 'refs/heads/main', payload: { ...pull.payload, action: 'closed' } };
    expect(await origin.run(closed)).toMatchObject({ ...TOUCHED, requests: [] });
  });

  test('uploads only if the base input covers exactly its change', async () => {
    const whole = await origin.run(pull, { inputs: { base: 'origin/main' } });
    expect(whole, whole.log).toMatchObject({ ...TOUCHED, destinations: [`refs/pull/7/merge ${pull.sha}`] });
    expect(await origin.run(pull, { inputs: { base: pull.head } })).toMatchObject({ status: 0, destinations: [] });
  });

  test('gets everything with scope: all', async () => {
    const run = await origin.run(pull, { inputs: { scope: 'all' } });
    expect(run).toMatchObject({ ...EVERYTHING, destinations: [`refs/pull/7/merge ${pull.sha}`] });
  });
});

describe('pull_request_target', () => {
  const target = { ...pull, name: 'pull_request_target', ref: 'refs/heads/main', sha: pull.base };

  test('checks the pull request if that is checked out, and uploads nothing', async () => {
    expect(await runAction(origin.checkOut(pull.head), target)).toMatchObject({ ...TOUCHED, destinations: [] });
  });

  test('says so if only the target branch is checked out', async () => {
    const run = await origin.run(target);
    expect(run).toMatchObject({ status: 0, outputs: { proved: '2' }, destinations: [] });
    expect(run.summary).toContain('not that of the pull request');
  });
});

test('a merge queue is compared with its base, and uploads nothing', async () => {
  const ref = 'refs/heads/gh-readonly-queue/main/pr-7';
  const run = await origin.run({
    name: 'merge_group',
    ref,
    sha: pull.sha,
    payload: { merge_group: { base_sha: pull.base } },
  });
  expect(run).toMatchObject({ ...TOUCHED, requests: [] });
});

describe('a branch', () => {
  const push = { name: 'push', ref: 'refs/heads/main', sha: pull.sha, payload: { before: pull.base } };
  const uploaded = { ...EVERYTHING, destinations: [`refs/heads/main ${pull.sha}`] };

  test.each(['push', 'schedule', 'workflow_dispatch'])('gets a full analysis on %s', async (name) => {
    expect(await origin.run(name === 'push' ? push : { ...push, name, payload: {} })).toMatchObject(uploaded);
  });

  test.each([{ scope: 'changed' }, { base: pull.base }])(
    'never receives the touched assertions of %j',
    async (inputs) => {
      const run = await origin.run(push, { inputs });
      expect(run, run.log).toMatchObject({ ...TOUCHED, destinations: [] });
      expect(placesIn(run.sarif)).toEqual(['error watch.c:6']);
    },
  );

  test.each([
    ['first', '0'.repeat(40)],
    ['forced', 'f'.repeat(40)],
  ])('gets a full analysis on a %s push, even with scope: changed', async (_, before) => {
    expect(await origin.run({ ...push, payload: { before } }, { inputs: { scope: 'changed' } })).toMatchObject(
      uploaded,
    );
  });

  test('does not receive the results of another commit', async () => {
    expect(await runAction(origin.checkOut(pull.head), push)).toMatchObject({ ...EVERYTHING, requests: [] });
  });

  test('keeps its alerts open when time runs out', async () => {
    const run = await origin.run(push, { inputs: { timeout: '0.0001', 'upload-unproved': 'false' } });
    expect(run.outputs.violated, run.log).toBe('0');
    expect(placesIn(run.uploads[0].sarif)).toContain('note watch.c:6');
    expect(run.log).toMatch(/^::warning .*did not finish/m);
  });
});

describe('the upload', () => {
  test("goes to GitHub Enterprise's address, through a dropped connection and a wait", async () => {
    const run = await origin.run(pull, {
      script: { prefix: '/api/v3', upload: ['drop'], status: [processing('pending')] },
    });
    const path = '/api/v3/repos/owner/project/code-scanning/sarifs';
    expect(run.requests).toEqual([`POST ${path}`, `POST ${path}`, `GET ${path}/sarif-1`, `GET ${path}/sarif-1`]);
  });

  test.each([
    ['Resource not accessible by integration', 'security-events: write'],
    ['Advanced Security must be enabled for this repository to use code scanning.', 'switched off'],
    ['Repository was archived so is read-only.', 'Unarchive'],
  ])('refused with "%s" names the fix and leaves the verdict standing', async (message, fix) => {
    const step = { script: { upload: [failure(403, message)] }, inputs: { 'fail-on': 'never' } };
    const run = await origin.run(pull, step);
    expect(run.commands).toContainEqual(
      expect.objectContaining({ name: 'notice', message: expect.stringContaining(fix) }),
    );
    expect([run.status, run.outputs['sarif-id'], placesIn(run.sarif)]).toEqual([0, undefined, ['error watch.c:6']]);
  });

  test("that a fork's token may not make leaves the job failing", async () => {
    const head = { sha: pull.head, repo: { fork: true, full_name: 'visitor/project' } };
    const fork = { ...pull, payload: { pull_request: { ...pull.payload.pull_request, head } } };
    const run = await origin.run(fork, {
      script: { upload: [failure(403, 'Resource not accessible by integration')] },
    });
    expect(run).toMatchObject(TOUCHED);
    expect(run.summary).toContain('from a fork');
    expect(run.log + run.summary).not.toContain('security-events');
  });

  test("that fails in processing is reported with GitHub's reasons", async () => {
    const run = await origin.run(pull, { script: { status: [processing('failed', ['too many rules'])] } });
    expect(run.log).toMatch(/^::warning .*too many rules/m);
    expect(run).toMatchObject(TOUCHED);
  });
});
