import { expect, test } from 'vitest';
import { createChecker } from '../../../src/engine/checker.js';
import { programOfText } from '../support.js';

async function checkerFor(text: string) {
  const program = await programOfText(text);
  return {
    checker: createChecker(program, { analysis: 'full', domain: 'auto' }),
    assertions: program.units[0].assertions,
  };
}

const RELAXED = `#include <stdatomic.h>
  atomic_int ready, data;
  void *fill(void *arg) {
    atomic_store_explicit(&data, 1, memory_order_relaxed);
    atomic_store_explicit(&ready, 1, memory_order_relaxed);
    return 0;
  }
  int main(void) {
    pthread_t t;
    pthread_create(&t, 0, fill, 0);
    if (ready) assert(atomic_load_explicit(&data, memory_order_relaxed) == 1);
  }`;

test.each([
  ['interference', 'may read 0 from the initial value', RELAXED],
  ['unknown-function', '`read_config` returns', 'int read_config(void); int main(void) { assert(read_config() > 0); }'],
  [
    'unknown-function',
    '`reload` writes',
    'void reload(void); int level; int main(void) { reload(); level = 1; assert(level == 1); }',
  ],
  [
    'unknown-function',
    '`notify`',
    'void notify(void); static int n; void hook(void) { n = 1; } int main(void) { notify(); assert(!n); }',
  ],
  ['unmodelled', '`getpid` returns', '#include <unistd.h>\nint main(void) { assert(getpid() != -77); }'],
  [
    'unmodelled',
    'through a pointer',
    'int level; int main(void) { ((void (*)(void))(long)rand())(); assert(!level); }',
  ],
  ['caller', 'the caller', 'void resize(int size) { assert(size > 0); }'],
  ['external-memory', '`limit`', 'extern int limit; int main(void) { assert(limit > 0); }'],
  ['allocation', 'may fail', 'int main(void) { int *p = malloc(4); assert(p); }'],
  ['undefined-behaviour', 'initialised', 'int main(void) { int n; if (rand() % 2) n = 1; assert(n == 1); }'],
  ['unmodelled', 'floating point', 'int main(void) { double x = rand(); assert(x * x >= 0); }'],
  [
    'summarised-memory',
    '`a[i]`',
    'static int a[99]; int main(void) { int i = rand() % 99; a[i] = 1; i = i * 2 / 2; assert(a[i] == 1); }',
  ],
  ['imprecise', 'ranges', 'int main(void) { int n = rand() % 1000; assert(n * (n + 1) % 2 == 0); }'],
])('%s: %s', async (kind, words, text) => {
  const { checker, assertions } = await checkerFor(text);
  expect(checker.decide(assertions)).toMatchObject([
    { verdict: 'unproved', reason: { kind, message: expect.stringContaining(words) } },
  ]);
});

test('a proof has its ranges, and its explanation says which stores were ruled out', async () => {
  const { checker, assertions } = await checkerFor(`int ready, data;
    void *fill(void *arg) {
      data = 7;
      data = 9;
      ready = 1;
      return 0;
    }
    int main(void) {
      pthread_t t;
      pthread_create(&t, 0, fill, 0);
      if (ready) assert(data == 9);
    }`);
  expect(checker.decide(assertions)).toEqual([
    { verdict: 'proved', reachable: true, ranges: [{ name: 'data', values: '9' }] },
  ]);
  const read = checker.explain(assertions[0]).loads.find(({ load }) => load.message.startsWith('data'));
  expect(read?.mayRead.map(({ position }) => position.line)).toEqual([4]);
  expect(read?.ruledOut.map(({ position }) => position.line)).toEqual([1, 3]);
});
