// What a thread has set under a key is gone once the key is made again, or a callback sets it.
#include <assert.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
static pthread_key_t key;
static int x, y;
static void replace(int number) { pthread_setspecific(key, &y); }
int main(void) {
  if (pthread_key_create(&key, NULL) || pthread_setspecific(key, &x)) return 1;
  if (rand() % 2) {
    pthread_key_t old = key;
    pthread_key_delete(key);
    if (pthread_key_create(&key, NULL) || key != old) return 1;
    assert(pthread_getspecific(old) == &x); // FAILS
  } else {
    signal(SIGUSR1, replace);
    if (pthread_setspecific(key, &x)) return 1;
    raise(SIGUSR1);
    assert(pthread_getspecific(key) != &y); // FAILS
  }
}
