// A default mutex is busy for its holder, and waiting on a futex leaves its word alone.
#include <assert.h>
#include <errno.h>
#include <linux/futex.h>
#include <pthread.h>
#include <sys/syscall.h>
#include <unistd.h>
static pthread_mutex_t m = PTHREAD_MUTEX_INITIALIZER;
static int word, owned, level;
static void *worker(void *arg) {
  level = 1;
  return arg;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, worker, 0);
  pthread_mutex_lock(&m);
  assert(level <= 1 && pthread_mutex_trylock(&m) == EBUSY); // HOLDS
  pthread_mutex_unlock(&m);
  syscall(SYS_futex, &word, FUTEX_WAIT_PRIVATE, 1, 0, 0, 0);
  syscall(SYS_futex, &word, FUTEX_WAKE, 1, 0, 0, 0);
  syscall(SYS_futex, &owned, FUTEX_LOCK_PI, 0, 0, 0, 0);
  assert(word == 0); // HOLDS
  if (getpid() & 1) assert(owned == 0); // FAILS
  assert(pthread_mutex_trylock(&m) == EBUSY); // FAILS
}
