// A deadline that is ages away never passes.
#include <assert.h>
#include <limits.h>
#include <pthread.h>
#include <time.h>
static pthread_mutex_t m = PTHREAD_MUTEX_INITIALIZER; static pthread_cond_t c = PTHREAD_COND_INITIALIZER; static int done;
static void *work(void *a) { pthread_mutex_lock(&m); done = 1; pthread_cond_signal(&c); pthread_mutex_unlock(&m); return 0; }
int main(void) { pthread_t t; struct timespec never = { LONG_MAX, 0 }; time_t start = time(0); pthread_create(&t, 0, work, 0); pthread_mutex_lock(&m);
  while (!done) { int rc = pthread_cond_timedwait(&c, &m, &never);
    assert(time(0) >= start); // HOLDS
    assert(rc == 0); } // HOLDS
  pthread_mutex_unlock(&m); pthread_join(t, 0); }
