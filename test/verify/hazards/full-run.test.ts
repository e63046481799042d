import { describe, expect, it } from 'vitest';
import { TestProject } from '../../support/project.js';

const COUNTER = `int hits;
void *count(void *unused) {
  if (!unused)   hits = 1;
  return 0;
}
`;

const MAIN = `#include <pthread.h>
void *count(void *);
int main(void) {
  pthread_t first, second;
  if (pthread_create(&first, 0, count, 0) || pthread_create(&second, 0, count, 0)) return 1;
  pthread_join(first, 0);
  pthread_join(second, 0);
}
`;

describe('a race in a file that two programs share', () => {
  const project = new TestProject({ 'lib/counter.c': COUNTER, 'one.c': MAIN, 'two.c': MAIN });
  const report = project.verify();

  it('is listed once, at its subject, and fails nothing by default', () => {
    expect(report).toMatchObject({
      status: 0,
      hazards: [
        { kind: 'data-race', verdict: 'violated', file: 'lib/counter.c', line: 3, column: 18, subject: 'hits' },
      ],
      coverage: { search: { reached: 6, total: 6, stops: [] } },
    });
  });

  it('fails the run with --hazards fail, and is not sought with --hazards off', () => {
    expect(project.verify(['--hazards', 'fail']).status).toBe(1);
    const off = project.verify(['--hazards', 'off']);
    expect([off.hazards, off.coverage]).toEqual([[], undefined]);
  });

  it('is in exactly one shard', () => {
    const shards = ['1/2', '2/2'].flatMap((shard) => project.verify(['--shard', shard]).hazards ?? []);
    expect(shards).toEqual(report.hazards);
  });
});

it('an ignore comment takes a hazard out of the gate', () => {
  const counter = COUNTER.replace('hits = 1;', '$& // threadproof-ignore: only a hint');
  expect(new TestProject({ 'counter.c': counter, 'main.c': MAIN }).verify(['--hazards', 'fail'])).toMatchObject({
    status: 0,
    hazards: [{ verdict: 'violated', ignored: 'only a hint' }],
  });
});

it('a program without threads is not checked', () => {
  const report = new TestProject({ 'main.c': 'int hits;\nint main(void) { return hits++; }\n' }).verify();
  expect([report.hazards, report.coverage]).toEqual([[], undefined]);
});

it('a proof that rests on a misused lock is withdrawn, and no other', () => {
  const main = `#include <assert.h>
#include <pthread.h>
pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
int inside, size = 2;
void *enter(void *unused) {
  pthread_mutex_lock(&lock);
  inside++;
  assert(inside == 1);
  inside--;
  pthread_mutex_unlock(&lock);
  return 0;
}
int main(void) {
  assert(size == 2);
  pthread_t first, second;
  if (pthread_create(&first, 0, enter, 0) || pthread_create(&second, 0, enter, 0)) return 1;
  pthread_mutex_unlock(&lock);
  pthread_exit(0);
}
`;
  const { assertions, hazards = [] } = new TestProject({ 'main.c': main }).verify();
  expect(assertions.map(({ verdict }) => verdict === 'proved')).toEqual([false, true]);
  const races = hazards.filter(({ kind }) => kind === 'data-race').flatMap((race) => [race, ...race.others]);
  expect(races.map(({ line }) => line)).toContain(7);
});
