// A signal handler may unlock, in mid-section, a mutex whose address it gets from outside the program.
#include <assert.h>
#include <pthread.h>
#include <signal.h>
#include <unistd.h>
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static int is_changing;

static void on_signal(int number, siginfo_t *info, void *context) {
  pthread_mutex_unlock(info->si_value.sival_ptr);
  usleep(200000);
  pthread_mutex_lock(info->si_value.sival_ptr);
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
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGUSR1);
  sigaction(SIGUSR1, &(struct sigaction){.sa_sigaction = on_signal, .sa_flags = SA_SIGINFO}, 0);
  pthread_sigmask(SIG_BLOCK, &signals, 0);
  sigqueue(getpid(), SIGUSR1, (union sigval){.sival_ptr = &lock});
  pthread_create(&thread, 0, watch, 0);
  pthread_mutex_lock(&lock);
  is_changing = 1;
  pthread_sigmask(SIG_UNBLOCK, &signals, 0);
  is_changing = 0;
  pthread_mutex_unlock(&lock);
}
