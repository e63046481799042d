// A system call with another number does not end its thread.
#include <assert.h>
#include <pthread.h>
#include <sys/syscall.h>
#include <unistd.h>
static int done;
static void *worker(void *arg) {
  syscall(SYS_gettid);
  done = 1;
  return arg;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, worker, 0);
  pthread_join(t, 0);
  assert(done); // HOLDS
}
