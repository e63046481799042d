// A wait lets go of the object's lock, so what was tested before it has to be tested again.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

struct buffer { pthread_mutex_t lock; pthread_cond_t changed; unsigned capacity, head, count, spills; int *items; };

static struct buffer *buffer_new(unsigned capacity) {
  struct buffer *b = malloc(sizeof *b);
  if (!b) return NULL;
  if (!(b->items = malloc(capacity * sizeof *b->items))) { free(b); return NULL; }
  pthread_mutex_init(&b->lock, NULL);
  pthread_cond_init(&b->changed, NULL);
  b->capacity = capacity;
  b->head = b->count = b->spills = 0;
  return b;
}
static void *put(void *arg) {
  struct buffer *b = arg;
  assert(b->items); // HOLDS
  pthread_mutex_lock(&b->lock);
  while (b->count == b->capacity) pthread_cond_wait(&b->changed, &b->lock);
  assert(b->count < b->capacity); // HOLDS
  b->items[(b->head + b->count++) % b->capacity] = 1;
  if (b->spills) pthread_cond_wait(&b->changed, &b->lock);
  assert(b->count > 0); // FAILS
  b->spills = 1;
  pthread_cond_broadcast(&b->changed);
  pthread_mutex_unlock(&b->lock);
  return NULL;
}
static void *take(void *arg) {
  struct buffer *b = arg;
  pthread_mutex_lock(&b->lock);
  while (b->count == 0) pthread_cond_wait(&b->changed, &b->lock);
  assert(b->head < b->capacity); // HOLDS
  b->head = (b->head + 1) % b->capacity;
  b->count--;
  pthread_cond_broadcast(&b->changed);
  pthread_mutex_unlock(&b->lock);
  return NULL;
}
int main(void) {
  pthread_t t;
  while (rand()) {
    struct buffer *b = buffer_new(1 + rand() % 1000);
    if (!b) return 1;
    while (rand()) pthread_create(&t, 0, put, b), pthread_create(&t, 0, take, b);
  }
}
