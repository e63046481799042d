// A function without a body may set a flag from a thread of its own.
#include <assert.h>
#include <stdatomic.h>
void start_worker(atomic_int *);
int main(void) {
  static atomic_int done;
  start_worker(&done);
  done = 0;
  while (!done) {
  }
  assert(0); // FAILS
}
