// The paper's first example: the flag rules out the initial value and the first store.
#include <assert.h>
#include <pthread.h>
#include <stdbool.h>

bool flag;
int x;

void *thread1(void *arg) { x = 4; x = 5; flag = true; return 0; }
void *thread2(void *arg) {
  if (flag) assert(x == 5); // HOLDS
  return 0;
}
int main(void) {
  pthread_t a, b;
  pthread_create(&a, 0, thread1, 0);
  pthread_create(&b, 0, thread2, 0);
  pthread_exit(0);
}
