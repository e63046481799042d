import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CachedWorkers } from '../../../src/verify/cache/cached-workers.js';
import { Store } from '../../../src/verify/cache/store.js';
import { completeOptions } from '../../../src/verify/options/options.js';
import { Scope } from '../../../src/verify/sources/scope.js';
import { Verification } from '../../../src/verify/verification.js';
import { reportOn } from '../../../src/verify/verify.js';
import { Performer } from '../../../src/verify/workers/perform.js';
import { handOver, project as sample, swappedStores } from '../../github/projects.js';
import { CHECK_FUNCTION, HEADERS } from '../../soundness/print.js';
import { TestProject } from '../../support/project.js';
import { scratchFolder } from '../../support/scratch.js';
import { editsOf } from '../compare/random-edits.js';

/** A long run gives the first seed and the number of programs: `THREADPROOF_SEEDS=1000,500`. */
const [firstSeed, programs] = (process.env.THREADPROOF_SEEDS ?? '2,2').split(',').map(Number);

/** One run on this thread, and the tasks that it really did. */
async function run({ root }: TestProject, given, build = 'this build') {
  const performer = new Performer();
  const tasks: { kind: string; key: string }[] = [];
  const perform = (task) => {
    tasks.push(task);
    return performer.perform(task);
  };
  const pool = { warm() {}, run: perform };
  const options = completeOptions({ cwd: root, jobs: 1, checkFunctions: [CHECK_FUNCTION], ...given });
  const workers = given.cache ? new CachedWorkers(pool, new Store(given.cache), build) : pool;
  return { report: JSON.stringify(await reportOn(new Verification(options, new Scope(options), workers))), tasks };
}

test('on random edits, reports are the same with a cache as without', { timeout: programs * 60_000 }, async () => {
  for (let seed = firstSeed; seed < firstSeed + programs; seed++) {
    const [base, ...edits] = editsOf(seed).map((text) => ({ 'main.c': HEADERS + text }));
    const project = TestProject.committed(base);
    const cache = scratchFolder();
    await run(project, { cache });
    for (const edit of edits.slice(0, 2)) {
      project.write(edit);
      for (const base of ['base', undefined]) {
        const [plain, cached] = [await run(project, { base }), await run(project, { base, cache })];
        expect(cached.report, `seed ${seed}`).toBe(plain.report);
        expect(cached.tasks.length).toBeLessThanOrEqual(plain.tasks.length);
      }
    }
  }
});

test('a second run does no task, and a comparison neither reads nor decides its base', async () => {
  const [project, cache] = [TestProject.committed(sample), scratchFolder()];
  const first = await run(project, { cache });
  expect(await run(project, { cache })).toEqual({ report: first.report, tasks: [] });

  const { report, tasks } = await run(project.write(swappedStores), { cache, base: 'base' });
  expect(report).toContain('newly-violated');
  expect(tasks.filter(({ kind }) => kind === 'translate')).toHaveLength(1);
  const onBase = tasks.filter(({ key }) => first.tasks.some((task) => task.key === key));
  // Only a regression is looked into further.
  expect(onBase.filter(({ kind }) => !['slice', 'effects', 'search-hazards'].includes(kind))).toEqual([]);
});

test('what a comparison learns of its base serves a full run there', async () => {
  const [project, cache] = [TestProject.committed(handOver), scratchFolder()];
  await run(project.write(swappedStores), { cache, base: 'base' });
  const cached = await run(project.write(handOver), { cache });
  expect(cached.tasks.filter(({ kind }) => kind === 'translate' || kind === 'prove-or-divide')).toEqual([]);
  expect(cached.report).toBe((await run(project, {})).report);
});

test.each([
  ['another build', {}, 'another build'],
  ['another domain', { domain: 'interval' }, undefined],
  ['another meaning of a function', { checkFunctions: [], assumeFunctions: [CHECK_FUNCTION] }, undefined],
  ['another content of an input file', { runs: ['< input'] }, undefined],
])('%s does not get the old answers', async (_, options, build) => {
  const [project, cache] = [new TestProject({ ...handOver, input: 'a' }), scratchFolder()];
  await run(project, { cache, runs: options.runs });
  const { tasks } = await run(project.write({ input: 'b' }), { cache, ...options }, build);
  expect(tasks.map(({ kind }) => kind)).toContain('search-hazards');
});

test('the command makes its cache, and gives the same report from it', () => {
  const project = TestProject.committed(handOver);
  const first = project.verify(['--cache', 'build/cache']);
  expect(readdirSync(project.path('build/cache'))).not.toEqual([]);
  expect(project.verify(['--cache', 'build/cache'])).toEqual(first);
});

test.each([
  ['cannot be written', { cache: 'a file' }, false, 'could not be written'],
  ['has committed files', { 'cache/sub/entry': '' }, true, 'committed files'],
  ['lies behind a committed link', { cache: { link: scratchFolder() } }, true, 'a link to it'],
])('a cache that %s gets a warning, and changes no report', (_, files, isCommitted, warning) => {
  const project = TestProject.committed({ ...sample, ...(isCommitted && files) }).write(files);
  const { stdout, stderr, status } = project.run(['tool.c', '--cache', 'cache/sub']);
  expect(stderr).toContain(warning);
  expect({ stdout, status }).toEqual({ stdout: project.run(['tool.c']).stdout, status: 0 });
  const folder = join(project.root, 'cache/sub');
  expect(existsSync(folder) ? readdirSync(folder).filter((name) => name !== 'entry') : []).toEqual([]);
});
