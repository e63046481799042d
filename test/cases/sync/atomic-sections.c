// Nothing comes between the accesses of an atomic section.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

void __VERIFIER_atomic_begin(void), __VERIFIER_atomic_end(void);
int left, right;

void __VERIFIER_atomic_step(void) { if (left < 100) { left++; right++; } }
void *worker(void *arg) { __VERIFIER_atomic_step(); return 0; }
int main(void) {
  pthread_t t;
  while (rand() % 3) pthread_create(&t, 0, worker, 0);
  __VERIFIER_atomic_begin();
  assert(left == right); // HOLDS
  __VERIFIER_atomic_end();
  int seen = left;
  assert(seen == right); // FAILS
  return 0;
}
