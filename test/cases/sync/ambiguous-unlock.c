// An unlock that may be of either lock publishes for both.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

pthread_mutex_t locks[2] = {PTHREAD_MUTEX_INITIALIZER, PTHREAD_MUTEX_INITIALIZER};
int count;

void *worker(void *arg) {
  pthread_mutex_lock(&locks[0]);
  pthread_mutex_lock(&locks[1]);
  count = 1;
  int first = rand() % 2;
  pthread_mutex_unlock(&locks[first]);
  count = 0;
  pthread_mutex_unlock(&locks[1 - first]);
  return 0;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, worker, 0);
  pthread_mutex_lock(&locks[0]);
  assert(count == 0); // FAILS
  return 0;
}
