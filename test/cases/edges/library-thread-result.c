// A library's caller may join a thread whose handle it was given, and write through its result.
#include <assert.h>
#include <pthread.h>
static int w;
static void *th(void *a) { return &w; }
void start(pthread_t *t) { pthread_create(t, 0, th, 0); }
void check(void) {
  assert(w == 0); // FAILS
}
