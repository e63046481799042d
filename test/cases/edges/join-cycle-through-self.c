// A callback hands out the handle of the thread that it runs on, which closes a cycle of joins.
#include <assert.h>
#include <pthread.h>
#include <signal.h>
#include <unistd.h>
static pthread_t volatile first;
static int done;
static void remember(int signal) { first = pthread_self(); }
static void *late(void *arg) {
  pthread_join(first, 0);
  done = 1;
  return arg;
}
int main(void) {
  pthread_t t;
  signal(SIGUSR1, remember);
  raise(SIGUSR1);
  pthread_create(&t, 0, late, 0);
  sleep(1);
  pthread_join(t, 0);
  assert(done); // FAILS
}
