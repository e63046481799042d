// A lock call that returns an error has not taken the lock.
#include <assert.h>
#include <pthread.h>
#include <unistd.h>
pthread_mutex_t m;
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
  pthread_mutexattr_t a;
  pthread_mutexattr_init(&a);
  pthread_mutexattr_setprotocol(&a, PTHREAD_PRIO_PROTECT);
  pthread_mutex_init(&m, &a);
  pthread_t t;
  pthread_create(&t, 0, w, 0);
  usleep(50000);
  if (pthread_mutex_lock(&m) != 0)
    assert(x == 0); // FAILS
}
