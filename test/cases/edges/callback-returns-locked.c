// A callback may take a lock that its caller's thread releases later.
#include <assert.h>
#include <pthread.h>
#include <stddef.h>
#include <search.h>
static pthread_mutex_t m = PTHREAD_MUTEX_INITIALIZER;
static int x;
static int cmp(const void *a, const void *b) {
  pthread_mutex_lock(&m);
  x = 1;
  return 0;
}
int main(void) {
  int k = 0, a[1] = {0};
  size_t n = 1;
  lfind(&k, a, &n, sizeof k, cmp);
  pthread_mutex_unlock(&m);
  pthread_mutex_lock(&m);
  assert(x == 0); // FAILS
  pthread_mutex_unlock(&m);
}
