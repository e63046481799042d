// Loops that are meant to go on for ever, and a worker that is idle when the program exits.
#include <pthread.h>
#include <stdlib.h>
#include <unistd.h>
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t never = PTHREAD_COND_INITIALIZER;
static int pending;
static void *idle(void *arg) {
  pthread_mutex_lock(&lock);
  while (!pending) pthread_cond_wait(&never, &lock);
  pthread_mutex_unlock(&lock);
  return arg;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, NULL, idle, NULL);
  if (rand() % 2) return 0;
  for (;;) {
    if (pthread_mutex_lock(&lock)) abort();
    if (pending) pending--;
    pthread_mutex_unlock(&lock);
    sleep(1);
  }
}
