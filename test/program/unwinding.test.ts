import { expect, test } from 'vitest';
import { proofsOf } from '../analysis/proofs.js';
import { programOfText } from '../analysis/support.js';

const SOURCE = `static int released;
static void release(int *held) { released = *held; }
static void *worker(void *arg) {
  int held __attribute__((cleanup(release))) = 1;
  pthread_exit(arg);
}
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, worker, 0);
  pthread_join(t, 0);
  assert(released == 0);
}`;

test('a thread that exits runs its cleanup functions only if the build unwinds', async () => {
  expect(proofsOf(await programOfText(SOURCE))[0].proved).toBe(true);
  expect(proofsOf(await programOfText(SOURCE, ['-fexceptions']))[0].proved).toBe(false);
});
