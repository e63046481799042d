import { expect, test } from 'vitest';
import { sarifErrors } from '../support/sarif-validator.js';
import { edit } from './projects.js';
import { Origin, placesIn } from './workflow-run.js';

const files = {
  'count.c': `\
#include <pthread.h>
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static int count;
static void *work(void *unused) {
  pthread_mutex_lock(&lock);
  count++;
  pthread_mutex_unlock(&lock);
  return 0;
}
int main(void) {
  pthread_t one, two;
  pthread_create(&one, 0, work, 0);
  pthread_create(&two, 0, work, 0);
  pthread_join(one, 0);
  pthread_join(two, 0);
}
`,
};
const origin = new Origin(files);
const pull = origin.pullRequest(
  edit(files, 'count.c', ['  pthread_mutex_lock(&lock);', ''], ['  pthread_mutex_unlock(&lock);', '']),
);

test.each([
  ['', 0, 'warning', '⚠️'],
  ['fail', 1, 'error', '❌'],
])('with hazards: "%s", a new race in a program with no assertion', async (hazards, status, level, icon) => {
  const run = await origin.run(pull, { inputs: { hazards } });
  expect(run, run.log).toMatchObject({ status, outputs: { violated: '0', unproved: '0' } });
  expect(run.summary.split('\n')[0]).toBe(`## ${icon} This change brings in 1 data race.`);
  expect([run.annotated[0], ...placesIn(run.uploads[0].sarif)]).toEqual([`${level} count.c:6`, `${level} count.c:6`]);
  expect(run.sarif.runs[0].results[0].ruleId).toBe('threadproof/data-race');
  if (hazards) expect(sarifErrors(run.sarif)).toEqual([]);
});

test('each line of the input run starts the program', async () => {
  const source = `#include <assert.h>\n#include <stdio.h>\nint main(int argc, char **argv) {\n  long n = 0;\n  while (getchar() == '~') n++;\n  assert(argc != 3 || n != 37);\n}\n`;
  const reader = new Origin({ 'a.c': source, 'in put': '~'.repeat(37) });
  const run = await reader.run(reader.push({}), { inputs: { run: "-x\n-a 'b c' < 'in put'" } });
  expect(run.outputs.violated, run.log).toBe('1');
});
