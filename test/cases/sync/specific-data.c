// A new thread has no specific data, and clearing it cannot fail.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>
static pthread_key_t key;
struct frame { void *outer; };

static void *work(void *arg) {
  struct frame frame;
  frame.outer = pthread_getspecific(key);
  assert(!frame.outer); // HOLDS
  int status = pthread_setspecific(key, &frame);
  if (rand())
    assert(status == 0); // FAILS
  if (rand())
    assert(!pthread_getspecific(key)); // FAILS
  assert(pthread_setspecific(key, frame.outer) == 0); // HOLDS
  return 0;
}

int main(void) {
  pthread_t thread;
  pthread_key_create(&key, 0);
  pthread_setspecific(key, &key);
  while (rand()) pthread_create(&thread, 0, work, 0);
}
