// Trying a default mutex either takes it or finds it busy.
#include <assert.h>
#include <pthread.h>
#include <errno.h>
static pthread_mutex_t m = PTHREAD_MUTEX_INITIALIZER;
pthread_barrier_t b;
int main(void) {
  int r = pthread_mutex_trylock(&m);
  assert(r == 0 || r == EBUSY); // HOLDS
  if (pthread_barrier_init(&b, 0, 1))
    return 1;
  r = pthread_barrier_wait(&b);
  assert(r == 0 || r == PTHREAD_BARRIER_SERIAL_THREAD); // HOLDS
}
