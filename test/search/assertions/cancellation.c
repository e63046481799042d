// A cancelled thread ends at a cancellation point, and nowhere else.
#include <pthread.h>
#include <unistd.h>

void check(int);

int before, after;

static void *worker(void *unused) {
  before = 1;
  sleep(1);
  after = 1;
  return 0;
}

int main(void) {
  pthread_t t;
  void *result;
  pthread_create(&t, 0, worker, 0);
  pthread_cancel(t);
  pthread_join(t, &result);
  check(before); // HOLDS
  check(after); // FAILS
  check(!after); // FAILS
  check((result == PTHREAD_CANCELED) == !after); // HOLDS
}
