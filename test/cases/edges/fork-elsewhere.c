// Code without a body forks, and the child initialises the lock that it held.
#include <assert.h>
#include <pthread.h>
int become_daemon(void);
static pthread_mutex_t m = PTHREAD_MUTEX_INITIALIZER;
static int state;
static void *worker(void *arg) {
  pthread_mutex_lock(&m);
  state = 2;
  pthread_mutex_unlock(&m);
  return arg;
}
int main(void) {
  pthread_t t;
  pthread_mutex_lock(&m);
  become_daemon();
  pthread_mutex_init(&m, 0);
  pthread_create(&t, 0, worker, 0);
  assert(state == 0); // FAILS
}
