// A callback waits on behalf of the thread that it runs on, so its join may close a cycle.
#include <assert.h>
#include <pthread.h>
#include <signal.h>
static pthread_t main_thread;
static int is_done;

static void on_signal(int number) {
  pthread_join(main_thread, 0);
}

static void *work(void *arg) {
  signal(SIGUSR1, on_signal);
  raise(SIGUSR1);
  is_done = 1;
  return 0;
}

int main(void) {
  pthread_t thread;
  main_thread = pthread_self();
  pthread_create(&thread, 0, work, 0);
  pthread_join(thread, 0);
  assert(is_done); // FAILS
  pthread_exit(0);
}
