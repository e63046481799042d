// An exchange makes a lock for any number of threads, if its orders are strong enough.
#include <assert.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

atomic_int strong, weak;
int busy;
atomic_int exposed;

void *worker(void *arg) {
  while (atomic_exchange_explicit(&strong, 1, memory_order_acquire)) {}
  assert(busy == 0); // HOLDS
  busy = 1;
  busy = 0;
  atomic_store_explicit(&strong, 0, memory_order_release);

  while (atomic_exchange_explicit(&weak, 1, memory_order_acquire)) {}
  assert(atomic_load_explicit(&exposed, memory_order_relaxed) == 0); // FAILS-WEAK
  atomic_store_explicit(&exposed, 1, memory_order_relaxed);
  atomic_store_explicit(&exposed, 0, memory_order_relaxed);
  atomic_store_explicit(&weak, 0, memory_order_relaxed);
  return 0;
}
int main(void) {
  pthread_t t;
  while (rand() % 3) pthread_create(&t, 0, worker, 0);
  pthread_exit(0);
}
