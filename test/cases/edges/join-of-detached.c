// A join of a detached thread fails at once.
#include <assert.h>
#include <pthread.h>
static int done[3];
static void *worker(void *arg) {
  *(int *)arg = 1;
  return 0;
}
int main(void) {
  pthread_t a, b, c;
  pthread_attr_t detached;
  pthread_attr_init(&detached);
  pthread_attr_setdetachstate(&detached, PTHREAD_CREATE_DETACHED);
  pthread_create(&a, 0, worker, &done[0]);
  pthread_create(&b, 0, worker, &done[1]);
  pthread_create(&c, &detached, worker, &done[2]);
  pthread_detach(b);
  pthread_join(a, 0), pthread_join(b, 0), pthread_join(c, 0);
  assert(done[0]); // HOLDS
  assert(done[1]); // FAILS
  assert(done[2]); // FAILS
}
