// Loops that join all the threads which a loop has started, or nearly all.
#include "../prelude.h"

#define READER(name) static int name; THREAD(read_##name) { return name ? arg : NULL; }
READER(all) READER(apart) READER(pairs) // SAFE
READER(fewer) READER(shrunk) READER(odd) READER(broken) READER(again) READER(other) READER(refilled) READER(same) // RACE
THREAD(idle) { return arg; }
static struct pool { int size; pthread_t *threads; } pool;
static void open_pool(struct pool *p) { for (int i = 0; i < p->size; i++) start(&p->threads[i], read_apart, NULL); }
static void close_pool(struct pool *p) { for (int i = 0; i < p->size; i++) finish(p->threads[i]); }
static int count;
static void shrink(void) { count--; }
#define EACH(bound) for (int i = 0; i < (bound); i++)
int main(void) {
  int n = 2 + rand() % 6;
  pthread_t t[16], u[16];
  EACH(n) start(&t[i], read_all, NULL);
  EACH(n) finish(t[i]);
  all++; // SAFE
  pool.size = n;
  if (!(pool.threads = calloc(n, sizeof(pthread_t)))) abort();
  open_pool(&pool); close_pool(&pool);
  apart++; // SAFE
  for (unsigned i = 0; i < 4; i++) { start(&t[i], read_pairs, NULL); start(&u[i], read_pairs, NULL); }
  for (unsigned i = 0; i <= 3; i++) { finish(u[i]); finish(t[i]); }
  pairs++; // SAFE
  EACH(n) start(&t[i], read_fewer, NULL);
  EACH(n - 1) finish(t[i]);
  fewer++; // RACE
  count = n;
  EACH(count) start(&t[i], read_shrunk, NULL);
  shrink();
  EACH(count) finish(t[i]);
  shrunk++; // RACE
  EACH(n) start(&t[i], read_odd, NULL);
  EACH(n) if (i % 2) finish(t[i]);
  odd++; // RACE
  EACH(n) start(&t[i], read_broken, NULL);
  EACH(n) { finish(t[i]); if (rand()) break; }
  broken++; // RACE
  for (int round = 0; round < 2; round++) EACH(n) start(&t[i], read_again, NULL);
  EACH(n) finish(t[i]);
  again++; // RACE
  EACH(n) { start(&t[i], read_other, NULL); start(&u[i], idle, NULL); }
  EACH(n) finish(u[i]);
  other++; // RACE
  EACH(n) start(&t[i], idle, NULL);
  EACH(n) { finish(t[i]); start(&t[i], read_refilled, NULL); }
  refilled++; // RACE
  EACH(n) start(&t[i / 2], read_same, NULL);
  EACH((n + 1) / 2) finish(t[i]);
  same++; // RACE
}
