// A local mutex is a new one in each call, even if the last was left locked.
#include <assert.h>
#include <pthread.h>
static int x;
static void *w(void *m) {
  pthread_mutex_lock(m);
  x = 1;
  return 0;
}
int main(void) {
  for (volatile int i = 0; i < 2; i++) {
    pthread_mutex_t m = PTHREAD_MUTEX_INITIALIZER;
    pthread_t t;
    if (i == 0) {
      pthread_create(&t, 0, w, &m);
      pthread_join(t, 0);
    } else {
      pthread_mutex_lock(&m);
      assert(x == 0); // FAILS
    }
  }
}
