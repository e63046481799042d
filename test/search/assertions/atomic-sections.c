// No thread runs while another is in an atomic section, even one that never leaves it.
#include <pthread.h>
#include <stdlib.h>

void check(int);
void __VERIFIER_atomic_begin(void);
void __VERIFIER_atomic_end(void);

int inside, count;

void __VERIFIER_atomic_add(void) { inside = 1; count++; inside = 0; }

static void *worker(void *unused) {
  __VERIFIER_atomic_add();
  __VERIFIER_atomic_add();
  __VERIFIER_atomic_begin();
  inside = 1;
  if (rand() % 2) abort();
  inside = 0;
  __VERIFIER_atomic_end();
  return 0;
}

int main(void) {
  pthread_t t;
  pthread_create(&t, 0, worker, 0);
  check(!inside); // HOLDS
  check(count != 1); // FAILS
}
