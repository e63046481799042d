// A join hands over what the thread returned or passed to pthread_exit.
#include <assert.h>
#include <pthread.h>

int slot;

void *returns(void *arg) { return &slot; }
void *exits(void *arg) { pthread_exit((void *)9); }
int main(void) {
  pthread_t a, b;
  void *first, *second;
  pthread_create(&a, 0, returns, 0);
  pthread_create(&b, 0, exits, 0);
  pthread_join(a, &first);
  pthread_join(b, &second);
  assert(second == (void *)9); // HOLDS
  *(int *)first = 1;
  assert(slot == 0); // FAILS
  return 0;
}
