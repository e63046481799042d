// A second wrlock fails with EDEADLK and does not nest, even in a program with a recursive mutex.
#define _GNU_SOURCE
#include <assert.h>
#include <pthread.h>
#include <unistd.h>
pthread_mutex_t unrelated = PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP;
pthread_rwlock_t l = PTHREAD_RWLOCK_INITIALIZER;
int x;
void *w(void *a) {
  usleep(10000);
  pthread_rwlock_wrlock(&l);
  x = 1;
  pthread_rwlock_unlock(&l);
  return 0;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, w, 0);
  pthread_rwlock_wrlock(&l);
  pthread_rwlock_wrlock(&l);
  x = 0;
  pthread_rwlock_unlock(&l);
  usleep(100000);
  assert(x == 0); // FAILS
}
