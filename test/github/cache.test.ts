import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startCacheStandIn } from '../support/cache-stand-in.js';
import { scratchFolder, writeFiles } from '../support/scratch.js';
import { project, swappedStores } from './projects.js';
import { Origin, runAction } from './workflow-run.js';

/** Runs of one repository on a runner that has the same paths, and none of the files, each time. */
async function runner() {
  const [service, origin, machine] = [await startCacheStandIn(), new Origin(project), scratchFolder()];
  const [workspace, temporary] = [join(machine, 'work'), join(machine, 'temp')];
  const run = (trigger, inputs = {}) => {
    for (const folder of [workspace, temporary]) rmSync(folder, { recursive: true, force: true });
    writeFiles(machine, { 'temp/.keep': '' });
    origin.checkOut(trigger.sha, { workspace });
    // The second version of the service is used only with GitHub's own hosts and with those of this domain.
    const env = { ...service.env, RUNNER_TEMP: temporary, GITHUB_SERVER_URL: 'http://github.localhost' };
    return runAction(workspace, trigger, { inputs: { upload: 'false', ...inputs }, env });
  };
  return { service, origin, run, cached: () => readdirSync(join(temporary, 'threadproof-cache')), workspace };
}

test('a push saves the cache, and a pull request restores it, saves none, and fails as it does without', async () => {
  const { service, origin, run, cached } = await runner();
  const push = origin.push({});
  await run(push);
  const saved = cached();
  expect([...service.entries.keys()]).toEqual([expect.stringMatching(`^threadproof-.*-${push.sha}$`)]);

  const pull = origin.pullRequest(swappedStores);
  const withCache = await run(pull);
  expect(cached()).toEqual(expect.arrayContaining(saved));
  expect(service.entries.size).toBe(1);

  const calls = service.calls.length;
  const without = await run(pull, { cache: 'false' });
  expect(service.calls).toHaveLength(calls);
  expect(withCache).toMatchObject({ status: 1, summary: without.summary, sarif: without.sarif });
});

test('an archive that is cut short costs nothing but time', async () => {
  const { service, origin, run } = await runner();
  await run(origin.push({}));
  for (const entry of service.entries.values()) entry.archive = entry.archive?.subarray(0, 200);
  const { status, log, annotated } = await run(origin.pullRequest(swappedStores));
  expect(log).toContain('Failed to restore');
  expect({ status, first: annotated[0] }).toEqual({ status: 1, first: 'error watch.c:6' });
});

test('a folder that the workflow names is used in place of the service', async () => {
  const { service, origin, run, workspace } = await runner();
  await run(origin.push({}), { cache: 'kept' });
  expect(readdirSync(join(workspace, 'kept'))).not.toEqual([]);
  expect(service.calls).toEqual([]);
});
