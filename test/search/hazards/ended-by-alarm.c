// If the worker does not post, the alarm's handler does.
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>
static sem_t s; static atomic_int late;
static void on_alarm(int sig) { sem_post(&s); }
static void *work(void *a) { if (!late) sem_post(&s); return 0; }
int main(void) { pthread_t t; sem_init(&s, 0, 0); signal(SIGALRM, on_alarm); pthread_create(&t, 0, work, 0);
  late = 1; alarm(1);
  while (sem_wait(&s) != 0) ;
  pthread_join(t, 0); return 0; }
