// A thread that is joined before the next one starts overlaps neither that one nor the code between them.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

int state;

void *worker(void *arg) {
  state = 1;
  assert(state == 1); // HOLDS
  state = 3;
  return 0;
}
int main(void) {
  while (rand() % 3) {
    pthread_t t;
    state = 2;
    assert(state == 2); // HOLDS
    pthread_create(&t, 0, worker, 0);
    if (rand() % 2) assert(state == 2); // FAILS
    pthread_join(t, 0);
  }
  assert(state == 0); // FAILS
  return 0;
}
