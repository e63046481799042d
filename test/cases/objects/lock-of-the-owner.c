// A member is guarded by the lock of the object that its own points to, but only if that pointer never changes.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

struct server { pthread_mutex_t lock; };
struct client { struct server *home, *current; int reading, writing; };

static void *serve(void *arg) {
  struct client *c = arg;
  pthread_mutex_lock(&c->home->lock);
  c->reading++;
  assert(c->reading == 1); // HOLDS
  c->reading--;
  pthread_mutex_unlock(&c->home->lock);

  struct server *s = c->current, *next = calloc(1, sizeof *next);
  if (!next) abort();
  pthread_mutex_lock(&s->lock);
  c->current = next;
  c->writing++;
  assert(c->writing == 1); // FAILS
  c->writing--;
  pthread_mutex_unlock(&s->lock);
  return NULL;
}
int main(void) {
  pthread_t t;
  while (rand()) {
    struct client *c = calloc(1, sizeof *c);
    if (!c || !(c->home = c->current = calloc(1, sizeof *c->home))) return 1;
    while (rand()) pthread_create(&t, 0, serve, c);
  }
}
