// Another file may cancel a thread whose handle it is given.
#include <assert.h>
#include <pthread.h>
#include <unistd.h>
void stop(pthread_t);
static int done;
static void *w(void *a) {
  sleep(1);
  done = 1;
  return 0;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, w, 0);
  stop(t);
  pthread_join(t, 0);
  assert(done); // FAILS
}
