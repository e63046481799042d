// A mutex that another file initialises may be error-checking.
#include <assert.h>
#include <pthread.h>
pthread_mutex_t m;
void make(pthread_mutex_t *);
int main(void) {
  make(&m);
  int r = pthread_mutex_unlock(&m);
  assert(r == 0); // FAILS
}
