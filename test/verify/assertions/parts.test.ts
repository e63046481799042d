import { expect, test } from 'vitest';
import { createChecker } from '../../../src/engine/checker.js';
import { programOf } from '../../analysis/support.js';
import { TestProject } from '../../support/project.js';

const PAIRS = Array.from({ length: 6 }, (_, index) => index);
const isBroken = (pair: number) => pair === 1;

const pairs = PAIRS.map(
  (i) => `int data${i}, flag${i};
    void *send${i}(void *arg) { ${isBroken(i) ? '' : `data${i} = 1;`} ${`data${i} *= 1;`.repeat(110)} flag${i} = 1; return 0; }
    void *receive${i}(void *arg) { if (flag${i}) assert(data${i} == 1); return 0; }`,
);
const starts = PAIRS.map((i) => `pthread_create(&t, 0, send${i}, 0); pthread_create(&t, 0, receive${i}, 0);`);
const project = new TestProject({
  'main.c': `#include <assert.h>\n#include <pthread.h>\n${pairs.join('\n')}
    int main(void) { pthread_t t; ${starts.join('\n')} pthread_exit(0); }`,
});

test('heavy independent clusters are left to be decided in parts, and a lone one is not', async () => {
  const program = await programOf(project.path('main.c'));
  const { assertions } = program.units[0];
  const checker = createChecker(program, { analysis: 'full', domain: 'auto' });
  const answers = new Map(checker.prove(assertions, true));
  expect(assertions.map((each) => answers.get(each))).toEqual([0, 1, 2, 3, 0, 1].map((part) => ({ part })));
  expect([...checker.prove(assertions.slice(0, 1), true)]).toMatchObject([[assertions[0], { verdict: 'proved' }]]);
});

test('the parts give one report from any number of jobs', () => {
  const report = project.verify(['--jobs', '1']);
  expect(report.assertions.map(({ verdict }) => verdict === 'proved')).toEqual(PAIRS.map((i) => !isBroken(i)));
  expect(project.verify(['--jobs', '3'])).toEqual(report);
});
