// Two producers would race, but the library allows one.
#include <pthread.h>
#include <stdlib.h>
struct ring { pthread_mutex_t m; int count, in, out, v[4]; };
struct ring *ring_new(void) { struct ring *r = calloc(1, sizeof *r); pthread_mutex_init(&r->m, 0); return r; }
/* One producer, one consumer. */
int ring_put(struct ring *r, int v) { pthread_mutex_lock(&r->m); int n = r->count; pthread_mutex_unlock(&r->m); if (n == 4) return 0;
  r->v[r->in] = v; r->in = (r->in + 1) % 4;
  pthread_mutex_lock(&r->m); r->count++; pthread_mutex_unlock(&r->m); return 1; }
