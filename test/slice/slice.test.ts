import { expect, test } from 'vitest';
import { Clusters } from '../../src/slice/clusters.js';
import { Fingerprints } from '../../src/slice/fingerprint.js';
import { positionsOf, sliceOf } from '../../src/slice/slice.js';
import { dependenceOf, programOfText } from '../analysis/support.js';

const PROGRAM = `int ready, data = 1;
int count, other;
pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
void *writer(void *arg) {
  count++;
  pthread_mutex_lock(&lock);
  data = 3;
  ready = 1;
  pthread_mutex_unlock(&lock);
  for (int i = 0; i < 50; i++) other = i;
  return 0;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, writer, 0);
  for (int i = 0; i < 90; i++) count += 2;
  while (!ready) {}
  assert(data == 3);
  data = 7;
  return 0;
}`;

test('a slice has the values, the waits and the locks, and no unrelated or later statement', async () => {
  const program = await programOfText(PROGRAM);
  const dependence = dependenceOf(program);
  const lines = positionsOf(dependence, sliceOf(dependence, program.units[0].assertions)).map(({ line }) => line);
  expect(lines).toEqual([1, 6, 7, 8, 9, 15, 17, 18]);
});

test('a slice that asks whether a lock is held has the call that took it', async () => {
  const program = await programOfText(`pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    int main(void) {
      pthread_mutex_lock(&lock);
      assert(pthread_mutex_trylock(&lock) != 0);
    }`);
  const dependence = dependenceOf(program);
  const slice = sliceOf(dependence, program.units[0].assertions);
  expect(positionsOf(dependence, slice).map(({ line }) => line)).toContain(3);
});

async function fingerprintOf(text: string) {
  const program = await programOfText(text);
  return new Fingerprints(dependenceOf(program)).of(program.units[0].assertions[0]);
}

test.each([
  ['two stores swapped', 'data = 3;\n  ready = 1;', 'ready = 1;\n  data = 3;'],
  ['an initial value', 'data = 1;', 'data = 2;'],
  ['a deleted wait', 'while (!ready) {}', ''],
  ['a deleted unlock', 'pthread_mutex_unlock(&lock);', ''],
  ['a new store', 'count++;', 'data++;'],
  ['a second thread', 'pthread_t t;', 'pthread_t t; pthread_create(&t, 0, writer, 0);'],
  ['an early exit', 'count++;', 'if (count) pthread_exit(0);'],
  ['a narrower type', 'int ready, data', 'int ready; char data'],
  ['the condition', 'data == 3', 'data >= 3'],
])('%s changes the fingerprint', async (_, before, after) => {
  expect(PROGRAM).toContain(before);
  expect(await fingerprintOf(PROGRAM.replace(before, after))).not.toBe(await fingerprintOf(PROGRAM));
});

test.each([
  ['a comment', 'void *writer', '// Writes.\n\nvoid *writer'],
  ['a new name', /ready/g, 'published'],
  ['an unrelated store', 'count++;', 'count--; other = 4;'],
  ['an unrelated branch', 'count++;', 'if (count > 3) count = 0;'],
  ["an unrelated loop's bound", 'i < 90', 'i < 900'],
  ['a later store', 'data = 7', 'data = 8'],
  ['an unrelated global', 'int ready,', 'int first = 4, ready,'],
])('%s does not change the fingerprint', async (_, before, after) => {
  expect(PROGRAM.replace(before, after)).not.toBe(PROGRAM);
  expect(await fingerprintOf(PROGRAM.replace(before, after))).toBe(await fingerprintOf(PROGRAM));
});

test('assertions are clustered by the shared loads in their slices', async () => {
  const program = await programOfText(`int x, y;
    void *writer(void *arg) { x = 1; y = 1; return 0; }
    int main(void) {
      pthread_t t;
      pthread_create(&t, 0, writer, 0);
      int a = x, b = y;
      assert(a >= 0);
      assert(b >= 0);
      assert(a <= 1);
    }`);
  const clusters = new Clusters(dependenceOf(program)).of(program.units[0].assertions);
  expect(clusters.map((cluster) => cluster.map(({ condition }) => condition))).toEqual([
    ['a >= 0', 'a <= 1'],
    ['b >= 0'],
  ]);
});

test.each([
  ['a store to a block that is not followed', 'for (;;) { int *p = malloc(4); sink = p; *p = $; assert(*p == 1); }'],
  ["a library function's argument", 'assert(strlen("a$") == 2 + atoi("$"));'],
  ['the byte that memset fills with', 'char text[8]; memset(text, $, 8); assert(text[1] == 1);'],
  ['the place of a value in a large table', 'static int table[99] = {[$] = 7}; assert(table[rand() % 2] == 0);'],
  ['the value of a longjmp', 'jmp_buf back; switch (setjmp(back)) { case 0: longjmp(back, $); case 2: assert(0); }'],
])('%s counts, although the analysis takes any value for it', async (_, body) => {
  const withValue = (value: string) =>
    fingerprintOf(
      `#include <setjmp.h>\n#include <string.h>\nint *sink; int main(void) { ${body.replaceAll('$', value)} }`,
    );
  expect(await withValue('1')).not.toBe(await withValue('2'));
});
