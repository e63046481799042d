// An exit handler may unlock what the exiting thread holds, while other threads still run.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>
#include <unistd.h>
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static int is_changing;

static void clean_up(void) {
  pthread_mutex_unlock(&lock);
  usleep(200000);
}

static void *watch(void *arg) {
  usleep(50000);
  pthread_mutex_lock(&lock);
  assert(!is_changing); // FAILS
  pthread_mutex_unlock(&lock);
  return 0;
}

int main(void) {
  pthread_t thread;
  atexit(clean_up);
  pthread_create(&thread, 0, watch, 0);
  pthread_mutex_lock(&lock);
  is_changing = 1;
  exit(0);
}
