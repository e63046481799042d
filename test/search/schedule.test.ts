import { expect, test } from 'vitest';
import type { Finding } from '../../src/search/search.js';
import { readText, search } from './find.js';

const HEADERS = '#include <assert.h>\n#include <pthread.h>\n#include <stdlib.h>\n#include <time.h>\n';

function told(finding: Finding | undefined) {
  if (finding?.kind !== 'violated') return undefined;
  const { threads, steps } = finding.schedule;
  return steps.map(({ thread, action }) => `${threads[thread]}: ${action}`);
}

async function scheduleOf(text: string) {
  return told(search(await readText(HEADERS + text))[0].finding);
}

const LOST_UPDATE = `
  int count, noise;
  void *add(void *unused) { count++; return 0; }
  void *idle(void *unused) { noise = 1; return 0; }
  int main(void) {
    pthread_t a, b, c;
    pthread_create(&c, 0, idle, 0);
    pthread_create(&a, 0, add, 0);
    pthread_create(&b, 0, add, 0);
    pthread_join(a, 0);
    pthread_join(b, 0);
    assert(count == 2);
  }`;

test('a schedule holds the steps that matter, with their values', async () => {
  const steps = await scheduleOf(LOST_UPDATE);
  expect(steps?.toSorted()).toEqual([
    'add 1: reads count: 0',
    'add 1: writes count = 1',
    'add 2: reads count: 0',
    'add 2: writes count = 1',
    'main: joins add 1',
    'main: joins add 2',
    'main: reads count: 1',
    'main: starts add 1',
    'main: starts add 2',
    'main: the assertion fails',
  ]);
  expect(steps?.slice(-2)).toEqual(['main: reads count: 1', 'main: the assertion fails']);
});

test('only the accesses of relevant nodes are preempted', async () => {
  const [{ finding }] = search(await readText(HEADERS + LOST_UPDATE), { relevant: new Set() });
  expect(finding).toBeUndefined();
});

test('the same program always gets the same schedule', async () => {
  expect(await scheduleOf(LOST_UPDATE)).toEqual(await scheduleOf(LOST_UPDATE));
});

test('a schedule shows its inputs', async () => {
  expect(await scheduleOf('int main(void) { assert(rand() % 7 != 5); }')).toEqual([
    'main: rand() returns 5',
    'main: the assertion fails',
  ]);
  expect(await scheduleOf('int main(int argc, char **argv) { assert(!argv[1] || !argv[2]); }')).toContain(
    'main: starts with argc = 3; each argument is "3"',
  );
});

test('a hint supplies an input that the program does not spell', async () => {
  const program = await readText(`${HEADERS}int main(void) { unsigned n = rand(); assert(n * n != 1522756); }`);
  expect(search(program)[0].finding).toBeUndefined();
  expect(told(search(program, { values: [1234n] })[0].finding)).toContain('main: rand() returns 1234');
});

test('a long schedule is abridged', async () => {
  const steps = await scheduleOf(
    'int n; int main(void) { for (int i = 0; i < 500; i++) n += rand() % 1 + 1; assert(n < 500); }',
  );
  expect(steps).toHaveLength(40);
  expect(steps).toContainEqual(expect.stringMatching(/\d+ steps are left out/));
  expect(steps?.at(-2)).toBe('main: reads n: 500');
});

test('each of many threads gets its own schedule, although the first failure aborts', async () => {
  const numbers = Array.from({ length: 30 }, (_, index) => index);
  const routines = numbers.map((number) => `void *run${number}(void *unused) { assert(!ready); return 0; }`);
  const starts = numbers.map((number) => `pthread_create(&t, 0, run${number}, 0);`);
  const text = `int ready;\n${routines.join('\n')}\nint main(void) { pthread_t t; ready = 1; ${starts.join(' ')} }`;
  expect(search(await readText(HEADERS + text)).map(({ finding }) => told(finding))).toEqual(
    numbers.map((number) => [
      'main: writes ready = 1',
      `main: starts run${number}`,
      `run${number}: reads ready: 1`,
      `run${number}: the assertion fails`,
    ]),
  );
});

test.each([
  ['int main(void) { int n; assert(n == 0); }', 'undefined-behaviour', 'depends on an uninitialised value'],
  ['int main(void) { assert(__builtin_sin(rand()) > 2); }', 'unmodelled', expect.stringContaining('sin()')],
  ['extern int mode; int main(void) { assert(mode); }', 'external-memory', expect.stringContaining('no analysed file')],
  ['void set(int n) { assert(n > 0); }', 'caller', expect.stringContaining('caller')],
])('%s has a reason instead of a schedule', async (text, kind, message) => {
  expect(search(await readText(HEADERS + text))[0].finding).toMatchObject({
    kind: 'invented',
    reason: { kind, message },
  });
});
