// Only a signal from outside ends the loop, and then all goes well.
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <unistd.h>
static volatile sig_atomic_t stopping;
static sem_t done;
static void stop(int number) { stopping = 1; }
static void *work(void *arg) { sem_wait(&done); return arg; }
int main(void) {
  pthread_t t;
  sem_init(&done, 0, 0);
  signal(SIGINT, stop);
  pthread_create(&t, NULL, work, NULL);
  while (!stopping) sleep(1);
  sem_post(&done);
  pthread_join(t, NULL);
}
