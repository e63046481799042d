// A function without a body may install what it is handed as a signal handler, which may unlock in mid-section.
#include <assert.h>
#include <pthread.h>
#include <signal.h>
#include <unistd.h>
void install(void (*handler)(int));
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static int is_changing;

static void on_signal(int number) {
  pthread_mutex_unlock(&lock);
  usleep(200000);
  pthread_mutex_lock(&lock);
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
  install(on_signal);
  pthread_create(&thread, 0, watch, 0);
  pthread_mutex_lock(&lock);
  is_changing = 1;
  raise(SIGUSR1);
  is_changing = 0;
  pthread_mutex_unlock(&lock);
}
