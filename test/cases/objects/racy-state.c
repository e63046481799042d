// A member that is written without a lock has any of the values that it was published with or is ever given.
#include <assert.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

struct task { pthread_mutex_t lock; atomic_int state; int guarded, late; };

static void *advance(void *arg) {
  struct task *t = arg;
  t->state = 2;
  assert(t->state >= 1 && t->state <= 3); // HOLDS
  if (rand()) assert(t->state == 2); // FAILS
  t->state = 3;
  assert(t->guarded <= 5); // HOLDS
  if (rand()) assert(t->guarded == 0); // FAILS
  if (rand()) assert(t->late == 1); // FAILS
  pthread_mutex_lock(&t->lock);
  t->guarded = 5;
  t->guarded = 0;
  pthread_mutex_unlock(&t->lock);
  return NULL;
}
int main(void) {
  pthread_t thread;
  while (rand()) {
    struct task *t = malloc(sizeof *t);
    if (!t) return 1;
    pthread_mutex_init(&t->lock, NULL);
    t->state = 1;
    t->guarded = 0;
    pthread_create(&thread, 0, advance, t);
    pthread_create(&thread, 0, advance, t);
    t->late = 1;
  }
}
