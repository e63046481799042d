// A deleted key takes no value, not even null.
#include <assert.h>
#include <pthread.h>
int main(void) {
  pthread_key_t key;
  pthread_key_create(&key, 0);
  pthread_key_delete(key);
  assert(pthread_setspecific(key, 0) == 0); // FAILS
}
