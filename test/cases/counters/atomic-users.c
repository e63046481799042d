// A count that wraps is positive for a thread with a share in it, unless shares pile up or some thread takes too much.
#include <assert.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

static atomic_uint users;
static atomic_uchar few;
static atomic_int leaked, overdrawn;

static void *work(void *arg) {
  users++, few++, leaked++, overdrawn++;
  assert(users > 0); // HOLDS
  assert(few > 0); // FAILS
  assert(leaked > 0); // FAILS
  assert(overdrawn > 0); // FAILS
  users--, few--, overdrawn--;
  if (rand()) overdrawn--, overdrawn++;
  return arg;
}
int main(void) {
  pthread_t t;
  while (rand()) pthread_create(&t, 0, work, 0);
}
