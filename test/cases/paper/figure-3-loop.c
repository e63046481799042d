// A load in a loop joins the stores that may precede it, and no others.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

int x;

void *thread2(void *arg) { x = 1; x = 2; return 0; }
void *thread3(void *arg) { x = 10; return 0; }
int main(void) {
  pthread_t a, b;
  pthread_create(&a, 0, thread2, 0);
  while (rand() % 2) {
    int seen = x;
    assert(seen >= 0 && seen <= 2); // HOLDS
    assert(seen != 1); // FAILS
  }
  pthread_create(&b, 0, thread3, 0);
  pthread_exit(0);
}
