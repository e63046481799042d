// A library that joins its caller's thread gets a pointer from outside.
#include <assert.h>
#include <pthread.h>
void f(pthread_t t) {
  static int mine;
  void *r = &mine;
  pthread_join(t, &r);
  int *p = r;
  if (p)
    assert(*p == 0); // FAILS
}
