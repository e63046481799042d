// A read-write lock refuses the thread that holds it, so it does not keep that thread's signal handler out.
#include <assert.h>
#include <pthread.h>
#include <signal.h>
static pthread_rwlock_t lock = PTHREAD_RWLOCK_INITIALIZER;
static int is_changing;

static void on_signal(int number) {
  int error = pthread_rwlock_rdlock(&lock);
  assert(!is_changing); // FAILS
  if (!error) pthread_rwlock_unlock(&lock);
}

int main(void) {
  signal(SIGUSR1, on_signal);
  pthread_rwlock_wrlock(&lock);
  is_changing = 1;
  raise(SIGUSR1);
  is_changing = 0;
  pthread_rwlock_unlock(&lock);
}
