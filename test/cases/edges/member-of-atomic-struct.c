// gcc makes an update of such a member atomic.
#include <assert.h>
#include <pthread.h>
static _Atomic struct { int count, other; } shared;
static void *add(void *arg) {
  shared.count++;
  return arg;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, add, 0);
  shared.count++;
  pthread_join(t, 0);
  assert(shared.count == 2); // HOLDS
}
