// A limit that is set before the threads start belongs to the lock's invariant. One that is lowered later does not.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static int seats, sold, quota, granted;

static void *sell(void *arg) {
  pthread_mutex_lock(&lock);
  if (sold < seats) sold++;
  if (granted < quota) granted++;
  assert(sold <= seats); // HOLDS
  assert(granted <= quota); // FAILS
  pthread_mutex_unlock(&lock);
  return arg;
}
int main(void) {
  pthread_t t;
  seats = rand();
  quota = rand();
  while (rand()) pthread_create(&t, 0, sell, 0);
  quota /= 2;
}
