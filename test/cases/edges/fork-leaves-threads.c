// In the child, a join returns at once and a once that was under way starts again.
#include <assert.h>
#include <pthread.h>
#include <unistd.h>
static pthread_once_t once = PTHREAD_ONCE_INIT;
static int runs, done;
static void start(void) { runs++; }
static void *worker(void *arg) {
  pthread_once(&once, start);
  done = 1;
  return arg;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, worker, 0);
  if (fork()) return 0;
  pthread_once(&once, start);
  assert(runs == 1); // FAILS
  pthread_join(t, 0);
  assert(done); // FAILS
}
