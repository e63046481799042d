// Only one of two threads wins a compare-and-swap.
#include <assert.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdint.h>

atomic_int owner;
int winners;

void *claim(void *id) {
  int expected = 0;
  if (atomic_compare_exchange_strong(&owner, &expected, (int)(intptr_t)id)) {
    assert(winners == 0); // HOLDS
    winners = 1;
  }
  assert(owner == (int)(intptr_t)id); // FAILS
  return 0;
}
int main(void) {
  pthread_t a, b;
  pthread_create(&a, 0, claim, (void *)1);
  pthread_create(&b, 0, claim, (void *)2);
  pthread_exit(0);
}
