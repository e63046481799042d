// The C11 functions order and exclude as the POSIX ones do.
#include <assert.h>
#include <threads.h>

mtx_t lock;
int busy, done;

int worker(void *arg) {
  mtx_lock(&lock);
  assert(busy == 0); // HOLDS
  busy = 1;
  busy = 0;
  mtx_unlock(&lock);
  done = 1;
  return 7;
}
int main(void) {
  thrd_t a, b;
  int result;
  mtx_init(&lock, mtx_plain);
  thrd_create(&a, worker, 0);
  thrd_create(&b, worker, 0);
  thrd_join(a, &result);
  assert(done == 1 && result == 7); // HOLDS
  return 0;
}
