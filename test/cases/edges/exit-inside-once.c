// A once routine that ends its thread leaves the flag unset, and the next caller sees what it wrote.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>
pthread_once_t o = PTHREAD_ONCE_INIT;
int n;
void init(void) {
  if (n++ == 0)
    pthread_exit(0);
}
void *w(void *a) {
  pthread_once(&o, init);
  return 0;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, w, 0);
  pthread_join(t, 0);
  pthread_once(&o, init);
  assert(n != 2); // FAILS
}
