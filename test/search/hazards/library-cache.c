// A library with no main. Its lookup counts misses outside the lock. Nothing else is the library's fault: not its
// functions that take no lock, hand one to the caller or end the object, and not a take for which no put comes.
#include <pthread.h>
#include <stdlib.h>
struct cache { pthread_mutex_t lock; pthread_cond_t filled; int size, misses, limit; };
struct cache *cache_new(int limit) {
  struct cache *c = calloc(1, sizeof *c);
  if (!c) return NULL;
  pthread_mutex_init(&c->lock, NULL);
  pthread_cond_init(&c->filled, NULL);
  c->limit = limit;
  return c;
}
void cache_set_limit(struct cache *c, int limit) { c->limit = limit; }
void cache_lock(struct cache *c) { pthread_mutex_lock(&c->lock); }
void cache_unlock(struct cache *c) { pthread_mutex_unlock(&c->lock); }
void cache_release(struct cache *c) {
  cache_lock(c);
  cache_unlock(c);
  free(c);
}
void cache_put(struct cache *c) {
  cache_lock(c);
  if (c->size < c->limit) c->size++;
  c->misses = 0; // RACE
  pthread_cond_signal(&c->filled);
  cache_unlock(c);
}
void cache_take(struct cache *c) {
  cache_lock(c);
  while (c->size == 0) pthread_cond_wait(&c->filled, &c->lock);
  c->size--;
  cache_unlock(c);
}
int cache_find(struct cache *c, int key) {
  cache_lock(c);
  int found = key < c->size;
  cache_unlock(c);
  if (!found) c->misses++; // RACE
  return found;
}
