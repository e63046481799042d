// A function without a body may fetch the pointer under an exported key.
#include <assert.h>
#include <pthread.h>
pthread_key_t key;
void elsewhere(void);
int main(void) {
  int x = 0;
  pthread_key_create(&key, 0);
  pthread_setspecific(key, &x);
  elsewhere();
  assert(x == 0); // FAILS
}
