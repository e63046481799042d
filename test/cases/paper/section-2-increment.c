// One increment feeds no cycle between threads.
#include <assert.h>
#include <pthread.h>

int x;

void *increment(void *arg) { x++; return 0; }
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, increment, 0);
  int seen = x;
  assert(seen == 0 || seen == 1); // HOLDS
  assert(seen == 0); // FAILS
  return 0;
}
