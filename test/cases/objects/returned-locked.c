// A search returns its object locked, or null. The lock of the node that a loop has left guards nothing of the next.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

struct entry { pthread_mutex_t lock; struct entry *next; int key, busy, visiting; };
static struct entry *entries;

static struct entry *find(int key) {
  for (struct entry *e = entries; e; e = e->next)
    if (e->key == key && pthread_mutex_trylock(&e->lock) == 0) return e;
  return NULL;
}
static void *use(void *arg) {
  struct entry *e = find(rand());
  if (!e) return arg;
  assert(!e->busy); // HOLDS
  e->busy = 1;
  e->busy = 0;
  struct entry *locked = e;
  for (; e; e = e->next) {
    e->visiting = 1;
    assert(e->visiting); // FAILS
    e->visiting = 0;
  }
  pthread_mutex_unlock(&locked->lock);
  return arg;
}
int main(void) {
  while (rand()) {
    struct entry *e = calloc(1, sizeof *e);
    if (!e) return 1;
    e->key = rand();
    e->next = entries;
    entries = e;
  }
  pthread_t t;
  while (rand()) pthread_create(&t, 0, use, 0);
}
