// A system function may call a library function that it is handed at any later time.
#include <assert.h>
#include <semaphore.h>
#include <time.h>
#include <signal.h>
static sem_t s;
static int x;
int main(void) {
  sem_init(&s, 0, 0);
  timer_t t;
  struct sigevent e = {0};
  e.sigev_notify = SIGEV_THREAD;
  e.sigev_notify_function = (void (*)(union sigval))sem_post;
  e.sigev_value.sival_ptr = &s;
  timer_create(CLOCK_MONOTONIC, &e, &t);
  struct itimerspec i = {{0, 0}, {0, 100000000}};
  timer_settime(t, 0, &i, 0);
  if (sem_trywait(&s) == 0)
    return 0;
  sem_init(&s, 0, 0);
  sem_wait(&s);
  assert(0); // FAILS
}
