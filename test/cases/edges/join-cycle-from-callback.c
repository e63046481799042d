// A callback's `pthread_self` is the handle of whichever thread it runs on, so a join of that may close a cycle.
#include <assert.h>
#include <pthread.h>
#include <signal.h>
static pthread_t interrupted;
static int is_done;

static void on_signal(int number) {
  interrupted = pthread_self();
}

static void *work(void *arg) {
  pthread_join(interrupted, 0);
  is_done = 1;
  return 0;
}

int main(void) {
  pthread_t thread;
  signal(SIGUSR1, on_signal);
  raise(SIGUSR1);
  pthread_create(&thread, 0, work, 0);
  pthread_join(thread, 0);
  assert(is_done); // FAILS
  pthread_exit(0);
}
