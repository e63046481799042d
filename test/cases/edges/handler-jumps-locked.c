// A signal handler that takes a lock and jumps out leaves it to the interrupted thread to release.
#include <assert.h>
#include <pthread.h>
#include <signal.h>
#include <setjmp.h>
static sigjmp_buf b;
static int x;
static pthread_mutex_t m = PTHREAD_MUTEX_INITIALIZER;
static void h(int s) {
  pthread_mutex_lock(&m);
  x = 1;
  siglongjmp(b, 1);
}
int main(void) {
  signal(SIGUSR1, h);
  if (!sigsetjmp(b, 1))
    raise(SIGUSR1);
  pthread_mutex_unlock(&m);
  pthread_mutex_lock(&m);
  assert(x == 0); // FAILS
}
