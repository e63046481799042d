// A cancelled thread may end before its last store.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

int done;

void *worker(void *arg) { pthread_testcancel(); done = 1; return 0; }
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, worker, 0);
  pthread_cancel(t);
  pthread_join(t, 0);
  if (rand() % 2) assert(done == 1); // FAILS
  done = 2;
  assert(done == 2); // HOLDS
  return 0;
}
