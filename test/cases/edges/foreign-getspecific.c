// A function without a body may store a pointer under the program's key.
#include <assert.h>
#include <pthread.h>
pthread_key_t key;
int g;
void elsewhere(void);
int main(void) {
  pthread_key_create(&key, 0);
  elsewhere();
  g = 0;
  int *p = pthread_getspecific(key);
  if (p)
    *p = 1;
  assert(g == 0); // FAILS
}
