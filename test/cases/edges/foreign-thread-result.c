// A thread that another file started may return a pointer to a global.
#include <assert.h>
#include <pthread.h>
int g;
pthread_t spawn(void);
int main(void) {
  void *r;
  pthread_join(spawn(), &r);
  g = 0;
  *(int *)r = 1;
  assert(g == 0); // FAILS
}
