// The property depends on the argument and not on `x`.
#include <assert.h>
#include <pthread.h>
#include <stdint.h>

int x;

void *thr(void *arg) {
  int t1 = 5 * (int)(intptr_t)arg;
  int t2 = x;
  x = t1 + t2;
  assert(t1 >= 0); // HOLDS
  return 0;
}
int main(void) {
  pthread_t a, b;
  pthread_create(&a, 0, thr, (void *)5);
  pthread_create(&b, 0, thr, (void *)10);
  x = 1;
  pthread_exit(0);
}
