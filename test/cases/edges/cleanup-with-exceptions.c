// With -fexceptions, pthread_exit still runs the cleanup handlers.
#include <assert.h>
#include <pthread.h>
static int x;
static void c(void *p) { x = 1; }
static void *w(void *a) {
  pthread_cleanup_push(c, 0);
  pthread_exit(0);
  pthread_cleanup_pop(0);
  return 0;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, w, 0);
  pthread_join(t, 0);
  assert(x == 0); // FAILS
}
