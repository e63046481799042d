// Each source of a load is followed on its own, so a value is never paired with a different one.
#include <assert.h>
#include <pthread.h>

int x = -3;

void *flip(void *arg) { x = 3; return 0; }
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, flip, 0);
  int seen = x;
  assert(seen * seen == 9); // HOLDS
  assert(seen * x == 9); // FAILS
  return 0;
}
