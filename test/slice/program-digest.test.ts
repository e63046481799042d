import { expect, test } from 'vitest';
import { programDigest } from '../../src/slice/program-digest.js';
import { programOfText } from '../analysis/support.js';

const HELPER = 'static int order(const void *a, const void *b) { return *(int *)a - *(int *)b; }\n';
const UNUSED = 'static int unused(void) { return 5; }\n';
const PROGRAM = `static int left, right, table[2] = {2, 1};
${HELPER}${UNUSED}int main(void) {
  double share = 0.5;
  qsort(table, 2, sizeof(int), order);
  for (int turn = 0; turn < 9; turn++) left += share;
  srand(getenv("SEED") != 0);
  right = left;
  assert(right == 0);
}`;

const digestOf = async (text: string) => programDigest(await programOfText(text));
const original = await digestOf(PROGRAM);

test.each([
  ['a callback', 'a - *', 'a + *'],
  ['an initial value', '{2, 1}', '{1, 2}'],
  ["a loop's bound", '< 9', '< 8'],
  ['a floating-point constant', '0.5', '1.5'],
  ['a string', 'SEED', 'SEEP'],
  ['a library function', 'srand', 'srandom'],
  ['which of two like objects is used', 'right == 0', 'left == 0'],
])('%s changes the digest', async (_, before, after) => {
  expect(await digestOf(PROGRAM.replace(before, after))).not.toBe(original);
});

test.each([
  ['a comment', 'int main', '// Starts here.\nint main'],
  ['private names', /left|order|\bturn/g, '$&_2'],
  ['the order of definitions', HELPER + UNUSED, UNUSED + HELPER],
  ['a function that nothing refers to', 'return 5', 'return 6'],
])('%s does not', async (_, before, after) => {
  expect(PROGRAM.replace(before, after)).not.toBe(PROGRAM);
  expect(await digestOf(PROGRAM.replace(before, after))).toBe(original);
});
