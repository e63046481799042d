// A wait may wake for no reason or time out, and one thread is a barrier's serial thread.
#include <errno.h>
#include <pthread.h>
#include <stdatomic.h>

void check(int);

pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
pthread_barrier_t gate;
atomic_int serial;

static void *meet(void *unused) {
  for (int round = 0; round < 2; round++) serial += pthread_barrier_wait(&gate) == PTHREAD_BARRIER_SERIAL_THREAD;
  return 0;
}

int main(void) {
  struct timespec deadline = {0};
  pthread_mutex_lock(&lock);
  pthread_cond_wait(&changed, &lock);
  check(0); // FAILS
  int result = pthread_cond_timedwait(&changed, &lock, &deadline);
  check(result == 0); // FAILS
  check(result == 0 || result == ETIMEDOUT); // HOLDS

  pthread_t t;
  pthread_barrier_init(&gate, 0, 2);
  pthread_create(&t, 0, meet, 0);
  meet(0);
  pthread_join(t, 0);
  check(serial == 2); // HOLDS
  int expected = 2;
  check(atomic_compare_exchange_weak(&serial, &expected, 3)); // FAILS
}
