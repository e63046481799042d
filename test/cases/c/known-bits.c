// Single bits, and remainders modulo a power of two.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>
enum { OPEN = 0x100, DIRTY = 0x4000 };
static unsigned used;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

static void *reserve(void *arg) {
  pthread_mutex_lock(&lock);
  used += (rand() + 15u) & ~15u;
  assert(used % 16 == 0); // HOLDS
  pthread_mutex_unlock(&lock);
  return 0;
}

int main(void) {
  pthread_t thread;
  while (rand()) pthread_create(&thread, 0, reserve, 0);

  unsigned flags = rand() | OPEN;
  flags &= ~DIRTY;
  assert(flags & OPEN); // HOLDS
  assert(!(flags & DIRTY)); // HOLDS
  int even = -1000;
  while (rand() && even < 1000) even += 6;
  assert(even % 2 == 0); // HOLDS
  if (rand())
    assert(even % 4 == 0); // FAILS
  if (rand())
    assert(flags & 1); // FAILS
  unsigned char wrapped = 3 * (unsigned)rand();
  assert(wrapped % 3 == 0); // FAILS
}
