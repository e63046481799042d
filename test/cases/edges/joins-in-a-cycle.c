// The join that would close a cycle may fail with EDEADLK, and then waits for nothing.
#include <assert.h>
#include <pthread.h>
static pthread_t main_thread;
static int is_done;

static void *work(void *arg) {
  pthread_join(main_thread, 0);
  assert(is_done); // FAILS
  return 0;
}

int main(void) {
  pthread_t thread;
  main_thread = pthread_self();
  pthread_create(&thread, 0, work, 0);
  pthread_join(thread, 0);
  is_done = 1;
  pthread_exit(0);
}
