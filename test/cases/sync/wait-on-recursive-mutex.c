// While a thread waits, others get its mutex, whatever kind that is.
#include <assert.h>
#include <pthread.h>

pthread_mutex_t lock;
pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
int x, busy;

void *waiter(void *arg) {
  pthread_mutex_lock(&lock);
  x = 1;
  pthread_cond_wait(&changed, &lock);
  assert(busy == 0); // HOLDS
  assert(x == 1); // FAILS
  return 0;
}
int main(void) {
  pthread_mutexattr_t kind;
  pthread_mutexattr_init(&kind);
  pthread_mutexattr_settype(&kind, PTHREAD_MUTEX_RECURSIVE);
  pthread_mutex_init(&lock, &kind);
  pthread_t t;
  pthread_create(&t, 0, waiter, 0);
  pthread_mutex_lock(&lock);
  busy = 1;
  x = busy = 0;
  pthread_cond_signal(&changed);
  pthread_mutex_unlock(&lock);
  pthread_exit(0);
}
