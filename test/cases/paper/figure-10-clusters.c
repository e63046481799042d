// The two properties have no load in common.
#include <assert.h>
#include <pthread.h>

int x, y;

void *thread1(void *arg) { x = 1; y = 1; return 0; }
void *thread2(void *arg) {
  assert(x >= 0); // HOLDS
  assert(y >= 0); // HOLDS
  return 0;
}
int main(void) {
  pthread_t a, b;
  pthread_create(&a, 0, thread1, 0);
  pthread_create(&b, 0, thread2, 0);
  pthread_exit(0);
}
