// A function without a body may end the thread with a pointer to a global as its result.
#include <assert.h>
#include <pthread.h>
int x;
void elsewhere(void);
static int other;
static void *w(void *a) {
  elsewhere();
  return &other;
}
static int mine;
int main(void) {
  pthread_t t;
  int *r;
  pthread_create(&t, 0, w, 0);
  pthread_join(t, (void **)&r);
  assert(*r == 0); // FAILS
}
