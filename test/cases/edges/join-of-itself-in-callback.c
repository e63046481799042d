// A callback may run on the very thread that it joins. That join fails with EDEADLK.
#include <assert.h>
#include <pthread.h>
#include <signal.h>
#include <unistd.h>
static pthread_t worker;
static int is_started, is_done;

static void on_signal(int number) {
  if (!is_started) return;
  pthread_join(worker, 0);
  assert(is_done); // FAILS
}

static void *work(void *arg) {
  usleep(100000);
  raise(SIGUSR1);
  is_done = 1;
  return 0;
}

int main(void) {
  signal(SIGUSR1, on_signal);
  pthread_create(&worker, 0, work, 0);
  is_started = 1;
  pthread_exit(0);
}
