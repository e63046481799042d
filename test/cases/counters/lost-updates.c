// Shares add up only if no increment is lost, nothing resets the counter, and the threads have been joined.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER, other = PTHREAD_MUTEX_INITIALIZER;
static int total, unlocked, split, reset, copied;

static void *count(void *mutex) {
  for (int i = 0; i < 1000; i++) {
    unlocked++;
    pthread_mutex_lock(mutex);
    split++;
    pthread_mutex_unlock(mutex);
    pthread_mutex_lock(&lock);
    total += 3;
    reset++;
    int old = copied;
    pthread_mutex_unlock(&lock);
    pthread_mutex_lock(&lock);
    copied = old + 1;
    pthread_mutex_unlock(&lock);
  }
  return 0;
}
int main(void) {
  pthread_t t, u;
  total = 10;
  pthread_create(&t, 0, count, &lock);
  pthread_create(&u, 0, count, &other);
  reset = 0;
  pthread_join(t, 0);
  assert(total >= 3010); // HOLDS
  if (rand()) assert(total == 6010); // FAILS
  pthread_join(u, 0);
  assert(total == 6010); // HOLDS
  if (rand()) assert(unlocked == 2000); // FAILS
  if (rand()) assert(split == 2000); // FAILS
  if (rand()) assert(reset == 2000); // FAILS
  if (rand()) assert(copied == 2000); // FAILS
}
