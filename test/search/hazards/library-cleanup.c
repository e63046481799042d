// A library's function that frees a part of its object is not for several threads.
#include <pthread.h>
#include <stdlib.h>
struct buf { pthread_mutex_t m; int closed; int *v; };
void buf_init(struct buf *b) { pthread_mutex_init(&b->m, 0); b->closed = 0; b->v = calloc(4, sizeof(int)); }
void buf_add(struct buf *b, int v) { pthread_mutex_lock(&b->m); if (b->v) b->v[0] += v; pthread_mutex_unlock(&b->m); }
void buf_cleanup(struct buf *b) { pthread_mutex_lock(&b->m); b->closed = 1; pthread_mutex_unlock(&b->m);
  free(b->v); b->v = 0; }
