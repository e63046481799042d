// A join outside the table also hands over the thread's result.
#define _GNU_SOURCE
#include <assert.h>
#include <pthread.h>
static int x;
static void *w(void *a) { return &x; }
int main(void) {
  pthread_t t;
  void *r;
  pthread_create(&t, 0, w, 0);
  while (pthread_tryjoin_np(t, &r)) {
  }
  *(int *)r = 1;
  assert(x == 0); // FAILS
}
