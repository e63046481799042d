// The worker forgets to set the flag that main polls, and a handler that only exits is no rescue.
#include <pthread.h>
#include <signal.h>
#include <unistd.h>
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static int finished;
static void quit(int number) { _exit(1); }
static int is_finished(void) {
  pthread_mutex_lock(&lock);
  int seen = finished;
  pthread_mutex_unlock(&lock);
  return seen;
}
static void *work(void *arg) { return arg; }
int main(void) {
  pthread_t t;
  signal(SIGINT, quit);
  pthread_create(&t, NULL, work, NULL);
  while (!is_finished()) usleep(1000); // DEADLOCK
}
