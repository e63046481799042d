// A function without a body may make a mutex recursive, and then it does not keep its holder's signal handler out.
#include <assert.h>
#include <pthread.h>
#include <signal.h>
void initialise(pthread_mutex_t *mutex);
static pthread_mutex_t lock;
static int is_changing;

static void on_signal(int number) {
  pthread_mutex_lock(&lock);
  assert(!is_changing); // FAILS
  pthread_mutex_unlock(&lock);
}

int main(void) {
  initialise(&lock);
  signal(SIGUSR1, on_signal);
  pthread_mutex_lock(&lock);
  is_changing = 1;
  raise(SIGUSR1);
  is_changing = 0;
  pthread_mutex_unlock(&lock);
}
