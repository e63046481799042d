// Relaxed accesses keep each object's order, and no other.
#include <assert.h>
#include <pthread.h>
#include <stdatomic.h>

atomic_int hits, flag;
int data;

void *hit(void *arg) {
  atomic_fetch_add_explicit(&hits, 1, memory_order_relaxed);
  return 0;
}
void *writer(void *arg) {
  data = 1;
  atomic_store_explicit(&flag, 1, memory_order_relaxed);
  return 0;
}
int main(void) {
  pthread_t a, b, c;
  pthread_create(&a, 0, hit, 0);
  pthread_create(&b, 0, hit, 0);
  pthread_create(&c, 0, writer, 0);
  pthread_join(a, 0);
  pthread_join(b, 0);
  assert(atomic_load_explicit(&hits, memory_order_relaxed) == 2); // HOLDS
  if (atomic_load_explicit(&flag, memory_order_relaxed)) {
    assert(atomic_load_explicit(&flag, memory_order_relaxed)); // HOLDS
    assert(data == 1); // FAILS-WEAK
  }
  return 0;
}
