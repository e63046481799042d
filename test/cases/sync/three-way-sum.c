// An equality of three variables holds whenever their lock is free.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static int waiting = 500, running, done;

static void *work(void *arg) {
  pthread_mutex_lock(&lock);
  if (waiting > 0 && rand()) waiting--, running++;
  else if (running > 0) running--, done++;
  assert(waiting + running + done == 500); // HOLDS
  assert(waiting + running == 500); // FAILS
  pthread_mutex_unlock(&lock);
  return arg;
}
int main(void) {
  pthread_t t;
  while (rand()) pthread_create(&t, 0, work, 0);
}
