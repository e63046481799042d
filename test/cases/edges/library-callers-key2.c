// The value under a caller's key may be any pointer from outside.
#include <assert.h>
#include <pthread.h>
static int z;
void set(pthread_key_t k) { pthread_setspecific(k, &z); }
void check(pthread_key_t k) {
  int *p = pthread_getspecific(k);
  if (p)
    assert(*p == 0); // FAILS
}
