// Fences order relaxed accesses, but only in pairs.
#include <assert.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

atomic_int fenced, bare, first, second;

void *writer(void *arg) {
  atomic_store_explicit(&first, 1, memory_order_relaxed);
  atomic_thread_fence(memory_order_release);
  atomic_store_explicit(&second, 1, memory_order_relaxed);
  atomic_store_explicit(&fenced, 1, memory_order_relaxed);
  return 0;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, writer, 0);
  if (!atomic_load_explicit(&fenced, memory_order_relaxed)) return 0;
  if (rand() % 2) assert(atomic_load_explicit(&first, memory_order_relaxed) == 1); // FAILS-WEAK
  atomic_thread_fence(memory_order_acquire);
  assert(atomic_load_explicit(&first, memory_order_relaxed) == 1); // HOLDS
  assert(atomic_load_explicit(&second, memory_order_relaxed) == 1); // FAILS-WEAK
  return 0;
}
