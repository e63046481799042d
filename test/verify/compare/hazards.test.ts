import { describe, expect, it } from 'vitest';
import { exitStatus, type Report } from '../../../src/index.js';
import { ensure } from '../../../src/support/collections.js';
import { type Files, TestProject } from '../../support/project.js';
import { verifierOf } from './in-process.js';

/** `hits` has an old race. */
const POOL = `#include <pthread.h>
#include <stdlib.h>
struct pool { pthread_mutex_t lock; pthread_cond_t done; int idle, jobs, hits; };
static struct pool *pool;
static void *work(void *unused) {
  pool->hits++;
  pthread_mutex_lock(&pool->lock);
  pool->idle++;
  pthread_cond_signal(&pool->done);
  pthread_mutex_unlock(&pool->lock);
  return 0;
}
static void await_idle(int count) {
  pthread_mutex_lock(&pool->lock);
  while (pool->idle < count)
    pthread_cond_wait(&pool->done, &pool->lock);
  pthread_mutex_unlock(&pool->lock);
}
int main(void) {
  pthread_t first, second;
  if (!(pool = calloc(1, sizeof *pool))) return 1;
  pthread_mutex_init(&pool->lock, 0);
  pthread_cond_init(&pool->done, 0);
  if (pthread_create(&first, 0, work, 0) || pthread_create(&second, 0, work, 0)) abort();
  await_idle(2);
  pthread_join(first, 0);
  pthread_join(second, 0);
  free(pool);
}
`;

/** The same program, with its threads behind a connection that the search cannot make. */
const SERVER = POOL.replace('#include <stdlib.h>', '#include <stdlib.h>\n#include <sys/socket.h>').replace(
  'pthread_t first, second;',
  'pthread_t first, second; if (accept(3, 0, 0) < 0) return 1;',
);

function lineOf(text: string, part: string) {
  if (!text.includes(part)) throw new Error(`no line has ${part}`);
  return text.split(part)[0].split('\n').length;
}

function blank(text: string, ...lines: number[]) {
  return text
    .split('\n')
    .map((line, row) => (lines.includes(row + 1) ? '' : line))
    .join('\n');
}

const repositories = new Map();

async function open(text: string) {
  const project = TestProject.committed({ 'pool.c': text });
  const verify = verifierOf(project.root);
  await verify();
  return { project, verify };
}

async function review(before: string, after: Files) {
  const { project, verify } = await ensure(repositories, before, open);
  project.git('reset', '-q', '--hard', 'base');
  project.commit(after);
  const report: Report = await verify({ base: 'base' });
  const status = exitStatus(report, 'regressed', 'fail');
  const regressions = (report.hazards ?? []).filter(({ causes }) => causes);
  const causes = [...new Set(regressions.flatMap(({ causes = [] }) => causes.map(({ line }) => line)))];
  return { ...report, status, causes, found: regressions.map(({ change, kind }) => `${change} ${kind}`) };
}

describe.each([
  ['that the search reaches', POOL, 'newly-violated'],
  ['that only the proofs reach', SERVER, 'lost-proof'],
])('in code %s, the gate blames', (_, text, change) => {
  const store = lineOf(text, 'pool->idle++');

  it.each([
    ['a deleted lock', [store - 1, store + 2], 'data-race'],
    ['a deleted unlock', [store + 2], 'lock-misuse'],
    ['a deleted signal', [store + 1], 'deadlock'],
  ])('%s', async (_, lines, kind) => {
    const { status, found, causes } = await review(text, { 'pool.c': blank(text, ...lines) });
    expect({ status, causes: causes.sort((a, b) => a - b) }).toEqual({ status: 1, causes: lines });
    expect(found).toContain(`${change} ${kind}`);
  });
});

describe('the gate fails on', () => {
  it('a new access without the lock', async () => {
    const after = POOL.replace('  await_idle(2);', '  if (pool->idle > 2) abort();\n  await_idle(2);');
    expect(await review(POOL, { 'pool.c': after })).toMatchObject({
      found: ['newly-violated data-race'],
      causes: [lineOf(after, 'idle > 2')],
    });
  });

  it('a count that the waiter never sees, where no call has changed', async () => {
    const after = POOL.replace('await_idle(2)', 'await_idle(3)');
    expect(await review(POOL, { 'pool.c': after })).toMatchObject({
      found: ['newly-violated deadlock'],
      causes: [lineOf(after, 'await_idle(3)')],
    });
  });

  it('a block that is freed too early', async () => {
    const after = POOL.replace('  free(pool);\n', '').replace('  await_idle(2);', '  free(pool);');
    expect((await review(POOL, { 'pool.c': after })).found).toContain('newly-violated use-after-free');
  });
});

describe('an old race passes the gate', () => {
  const [work, awaitIdle] = [/static void \*work.*?\n\}\n/s, /static void await_idle.*?\n\}\n/s].map(
    (pattern) => pattern.exec(POOL)?.[0] ?? '',
  );
  const renamed = POOL.replace(/\b(work|hits|idle|lock)\b/g, '$1_2').replace('static void *', 'void *');
  const helper = 'static void count(struct pool *self) {\n  self->hits++;\n}\n';
  const oldRace = { kind: 'data-race', verdict: 'violated', change: 'unchanged' };

  it.each([
    ['renaming', { 'pool.c': renamed }],
    ['reordering', { 'pool.c': POOL.replace(work + awaitIdle, awaitIdle + work).replace('abort()', 'exit(1)') }],
    [
      'extracting a helper',
      { 'pool.c': POOL.replace('pool->hits++', 'count(pool)').replace('static void *', `${helper}$&`) },
    ],
    ['moving it to another file', { 'pool.c': null, 'src/workers.c': POOL.replace('abort()', 'exit(1)') }],
    ['editing its line', { 'pool.c': POOL.replace('hits++', 'hits += 2') }],
  ])('after %s', async (_, change) => {
    expect(await review(POOL, change)).toMatchObject({ status: 0, hazards: [{ ...oldRace, base: 'violated' }] });
  });

  it('when the change only lets the search get to it', async () => {
    expect(await review(SERVER, { 'pool.c': SERVER.replace(' if (accept(3, 0, 0) < 0) return 1;', '') })).toMatchObject(
      {
        status: 0,
        hazards: [{ ...oldRace, base: 'unproved' }],
      },
    );
  });

  it('when the change mends a file that could not be read', async () => {
    const main = 'int run(void);\nint main(void) { return run(); }\n';
    const library = POOL.replace('int main', 'int run');
    const project = TestProject.committed({ 'main.c': main, 'pool.c': `${library}int broken = UNDECLARED;\n` });
    const { hazards } = await verifierOf(project.write({ 'pool.c': library }).root)({ base: 'base' });
    expect(hazards).toContainEqual(expect.objectContaining({ ...oldRace, base: 'unproved' }));
  });

  it('and is not even listed if the program does what it did', async () => {
    expect(await review(POOL, { 'pool.c': `// A pool.\n${POOL}` })).toMatchObject({ status: 0, hazards: [] });
  });
});

it('a new call without the lock is blamed, and not the edits beside it', async () => {
  const before = SERVER.replace('pool->idle++', 'rest()').replace(
    'static void *',
    'static void rest(void) { pool->idle++; }\n$&',
  );
  const after = before.replace('pool->hits++', 'rest()').replace('abort()', 'exit(1)');
  expect(await review(before, { 'pool.c': after })).toMatchObject({
    found: ['lost-proof data-race'],
    causes: [lineOf(before, 'pool->hits++')],
  });
});

it('new code that is merely not proved passes the gate', async () => {
  const after = SERVER.replace('  pool->hits++;', '  pool->hits++;\n  pool->jobs++;');
  const { status, hazards = [] } = await review(SERVER, { 'pool.c': after });
  expect(status).toBe(0);
  expect(hazards).toContainEqual(expect.objectContaining({ subject: 'pool->jobs', change: 'new' }));
});
