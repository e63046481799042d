// A lock on each thread's stack excludes nothing.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

int busy;

void *worker(void *arg) {
  pthread_mutex_t mine = PTHREAD_MUTEX_INITIALIZER;
  pthread_mutex_lock(&mine);
  assert(busy == 0); // FAILS
  busy = 1;
  busy = 0;
  pthread_mutex_unlock(&mine);
  return 0;
}
int main(void) {
  pthread_t t;
  while (rand() % 3) pthread_create(&t, 0, worker, 0);
  pthread_exit(0);
}
