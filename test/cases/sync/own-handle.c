// No other thread has the main thread's handle, but one that has been joined may pass its own on.
#include <assert.h>
#include <pthread.h>
static pthread_t main_thread;

static void *work(void *arg) {
  assert(!pthread_equal(pthread_self(), main_thread)); // HOLDS
  return 0;
}

int main(void) {
  pthread_t first, second;
  main_thread = pthread_self();
  pthread_create(&first, 0, work, 0);
  pthread_join(first, 0);
  pthread_create(&second, 0, work, 0);
  pthread_join(second, 0);
  assert(!pthread_equal(first, second)); // FAILS
}
