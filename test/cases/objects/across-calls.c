// Recursion keeps these functions from being inlined. A callee sees its caller's lock and writes, and may give the lock up.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

struct gauge { pthread_mutex_t lock; int level, flag; };

static void raise_by(struct gauge *g, int steps) {
  if (steps <= 0) return;
  if (g->level < 9) g->level++;
  assert(g->flag != 1); // FAILS
  raise_by(g, steps - 1);
}
static void pause_for(struct gauge *g, int steps) {
  if (steps <= 0) return;
  pthread_mutex_unlock(&g->lock);
  pthread_mutex_lock(&g->lock);
  pause_for(g, steps - 1);
}
static void *work(void *arg) {
  struct gauge *g = arg;
  pthread_mutex_lock(&g->lock);
  g->flag = rand() % 2;
  g->level = 0;
  raise_by(g, rand() % 20);
  assert(g->level <= 9); // HOLDS
  if (rand()) assert(g->level == 0); // FAILS
  g->flag = 2;
  pause_for(g, rand() % 20);
  assert(g->flag == 2); // FAILS
  pthread_mutex_unlock(&g->lock);
  return NULL;
}
int main(void) {
  pthread_t t;
  while (rand()) {
    struct gauge *g = calloc(1, sizeof *g);
    while (g && rand()) pthread_create(&t, 0, work, g);
  }
}
