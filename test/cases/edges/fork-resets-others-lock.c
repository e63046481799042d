// The child frees locks that another thread may hold, and so sees sections that are half done.
#include <assert.h>
#include <pthread.h>
#include <string.h>
#include <unistd.h>
static pthread_mutex_t a = PTHREAD_MUTEX_INITIALIZER, b = PTHREAD_MUTEX_INITIALIZER, c = PTHREAD_MUTEX_INITIALIZER;
static pthread_mutex_t forced = PTHREAD_MUTEX_INITIALIZER, kept = PTHREAD_MUTEX_INITIALIZER;
static int in_a, in_b, in_c, in_forced, in_kept;
#define VISIT(lock, inside) (pthread_mutex_lock(&lock), inside = 1, inside = 0, pthread_mutex_unlock(&lock))
static void *worker(void *arg) {
  VISIT(a, in_a), VISIT(b, in_b), VISIT(c, in_c), VISIT(forced, in_forced), VISIT(kept, in_kept);
  return arg;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, worker, 0);
  if (fork() != 0) return 0;
  pthread_mutex_init(&a, 0);
  b = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER;
  memset(&c, 0, sizeof c);
  pthread_mutex_lock(&a), pthread_mutex_lock(&b), pthread_mutex_lock(&c), pthread_mutex_lock(&kept);
  assert(!in_kept); // HOLDS
  assert(!in_a); // FAILS
  assert(!in_b); // FAILS
  assert(!in_c); // FAILS
  pthread_mutex_trylock(&forced);
  pthread_mutex_unlock(&forced);
  pthread_mutex_lock(&forced);
  assert(!in_forced); // FAILS
}
