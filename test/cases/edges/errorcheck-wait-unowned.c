// A wait on an error-checking mutex that is not held fails with EPERM and takes nothing.
#define _GNU_SOURCE
#include <assert.h>
#include <pthread.h>
#include <unistd.h>
pthread_mutex_t m = PTHREAD_ERRORCHECK_MUTEX_INITIALIZER_NP;
pthread_cond_t c = PTHREAD_COND_INITIALIZER;
int x;
void *w(void *a) {
  pthread_mutex_lock(&m);
  x = 1;
  usleep(200000);
  x = 0;
  pthread_mutex_unlock(&m);
  return 0;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, w, 0);
  usleep(50000);
  if (pthread_cond_wait(&c, &m) != 0)
    assert(x == 0); // FAILS
}
