// A pointer to an opaque struct comes back as a `void *`.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
struct gauge { int level; pthread_mutex_t lock; int limit; };
struct gauge *gauge_new(void) {
  struct gauge *g = malloc(sizeof *g);
  if (!g) return NULL;
  g->level = 0;
  g->limit = 8;
  return g;
}
void gauge_close(void *g) { ((struct gauge *)g)->limit = 0; }
void gauge_check(struct gauge *g) {
  assert(g->limit == 8); // FAILS
}
