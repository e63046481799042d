// Without main, any number of threads call the exported functions with any arguments.
#include <assert.h>
#include <pthread.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static int count, unguarded;

void take(int amount) {
  assert(amount > 0); // FAILS
  pthread_mutex_lock(&lock);
  if (count > 0) count--;
  assert(count >= 0); // HOLDS
  pthread_mutex_unlock(&lock);
}
void give(void) {
  pthread_mutex_lock(&lock);
  if (count < 10) count++;
  assert(count <= 10); // HOLDS
  pthread_mutex_unlock(&lock);
  unguarded = 1;
  assert(unguarded == 1); // FAILS
  unguarded = 0;
}
