// The memory order comes through a wrapper, and is not relaxed.
#include <pthread.h>
#include <stdatomic.h>
static atomic_int ready;
static int payload;
static int get(memory_order order) { return atomic_load_explicit(&ready, order); }
static void *publish(void *arg) {
  payload = 7;
  atomic_store_explicit(&ready, 1, memory_order_release);
  return arg;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, NULL, publish, NULL);
  while (!get(memory_order_acquire)) {}
  return payload;
}
