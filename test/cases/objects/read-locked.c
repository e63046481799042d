// Readers see the invariant, but two of them may write at once.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

struct cache { pthread_rwlock_t lock; int low, high, touching; };

static void *use(void *arg) {
  struct cache *c = arg;
  pthread_rwlock_wrlock(&c->lock);
  c->low = rand() % 100;
  c->high = c->low + 1;
  pthread_rwlock_unlock(&c->lock);
  pthread_rwlock_rdlock(&c->lock);
  assert(c->low <= c->high); // HOLDS
  c->touching = 1;
  assert(c->touching); // FAILS
  c->touching = 0;
  pthread_rwlock_unlock(&c->lock);
  return NULL;
}
int main(void) {
  pthread_t t;
  while (rand()) {
    struct cache *c = calloc(1, sizeof *c);
    while (c && rand()) pthread_create(&t, 0, use, c);
  }
}
