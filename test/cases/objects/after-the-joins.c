// Once all workers are joined, their objects can be read without locks. Before that, a sum may be seen half updated.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

struct stock { pthread_mutex_t lock; int held, sold; };
static struct stock stocks[64];

static void *trade(void *arg) {
  struct stock *s = &stocks[rand() % 64];
  pthread_mutex_lock(&s->lock);
  s->held--;
  s->sold++;
  pthread_mutex_unlock(&s->lock);
  return arg;
}
int main(void) {
  pthread_t t[40];
  for (int i = 0; i < 40; i++) pthread_create(&t[i], 0, trade, 0);
  struct stock *s = &stocks[rand() % 64];
  assert(s->held + s->sold == 0); // FAILS
  for (int i = 0; i < 40; i++) pthread_join(t[i], 0);
  for (int i = 0; i < 64; i++) assert(stocks[i].held + stocks[i].sold == 0); // HOLDS
}
