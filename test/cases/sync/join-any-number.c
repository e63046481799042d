// A loop that joins as many threads as another loop started has joined them all.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

int state, other;

void *worker(void *arg) { state = 1; return 0; }
void *straggler(void *arg) { other = 1; return 0; }
int main(void) {
  pthread_t workers[100], stragglers[100];
  int count = 1 + rand() % 4;
  for (int i = 0; i < count; i++) pthread_create(&workers[i], 0, worker, 0);
  for (int i = 0; i < count; i++) pthread_create(&stragglers[i], 0, straggler, 0);
  for (int i = 0; i < count; i++) pthread_join(workers[i], 0);
  for (int i = 1; i < count; i++) pthread_join(stragglers[i], 0);
  state = other = 2;
  assert(state == 2); // HOLDS
  assert(other == 2); // FAILS
  return 0;
}
