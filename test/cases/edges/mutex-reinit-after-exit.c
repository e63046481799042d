// A mutex made anew in the same memory is free, and its holder sees all earlier stores.
#include <assert.h>
#include <pthread.h>
static pthread_mutex_t m;
static int x;
static void *w(void *a) {
  pthread_mutex_lock(&m);
  x = 1;
  return 0;
}
int main(void) {
  pthread_t t;
  pthread_mutex_init(&m, 0);
  pthread_create(&t, 0, w, 0);
  pthread_join(t, 0);
  m = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER;
  pthread_mutex_lock(&m);
  assert(x == 0); // FAILS
}
