// Without seq_cst, two readers need not agree on the order of two stores.
#include <assert.h>
#include <pthread.h>
#include <stdatomic.h>

atomic_int x, y;
int x_first;

void *set_x(void *arg) { atomic_store_explicit(&x, 1, memory_order_release); return 0; }
void *set_y(void *arg) { atomic_store_explicit(&y, 1, memory_order_release); return 0; }
void *watch(void *arg) {
  x_first = atomic_load_explicit(&x, memory_order_acquire) && !atomic_load_explicit(&y, memory_order_acquire);
  return 0;
}
int main(void) {
  pthread_t a, b, c;
  pthread_create(&a, 0, set_x, 0);
  pthread_create(&b, 0, set_y, 0);
  pthread_create(&c, 0, watch, 0);
  int y_first = atomic_load_explicit(&y, memory_order_acquire) && !atomic_load_explicit(&x, memory_order_acquire);
  pthread_join(c, 0);
  assert(!(x_first && y_first)); // FAILS-WEAK
  return 0;
}
