// One handler serves several signals, and only one of them ends the wait.
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>
static pthread_mutex_t m = PTHREAD_MUTEX_INITIALIZER; static int n;
static void *work(void *a) { pthread_mutex_lock(&m); n++; pthread_mutex_unlock(&m); return 0; }
static atomic_int stop; static void on(int sig) { switch (sig) { case SIGTERM: stop = 1; break; default: break; } }
int main(void) { pthread_t t; signal(SIGINT, on); signal(SIGTERM, on); pthread_create(&t, 0, work, 0);
  while (!stop) sleep(1);
  pthread_join(t, 0); }
