// A handler from pthread_atfork initialises the lock again in the child.
#include <assert.h>
#include <pthread.h>
#include <unistd.h>
static pthread_mutex_t m = PTHREAD_MUTEX_INITIALIZER;
static int inside;
static void in_child(void) { pthread_mutex_init(&m, 0); }
static void *worker(void *arg) {
  pthread_mutex_lock(&m);
  inside = 1;
  inside = 0;
  pthread_mutex_unlock(&m);
  return arg;
}
int main(void) {
  pthread_t t;
  pthread_atfork(0, 0, in_child);
  pthread_create(&t, 0, worker, 0);
  fork();
  pthread_mutex_lock(&m);
  assert(!inside); // FAILS
}
