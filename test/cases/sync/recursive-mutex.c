// A recursive mutex is held until its last unlock.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

pthread_mutex_t lock;
int busy;

void *worker(void *arg) {
  pthread_mutex_lock(&lock);
  assert(busy == 0); // HOLDS
  pthread_mutex_lock(&lock);
  busy = 1;
  pthread_mutex_unlock(&lock);
  busy = 0;
  pthread_mutex_unlock(&lock);
  return 0;
}
int main(void) {
  pthread_mutexattr_t kind;
  pthread_mutexattr_init(&kind);
  pthread_mutexattr_settype(&kind, PTHREAD_MUTEX_RECURSIVE);
  pthread_mutex_init(&lock, &kind);
  pthread_t t;
  while (rand() % 3) pthread_create(&t, 0, worker, 0);
  pthread_exit(0);
}
