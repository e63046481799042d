// An assertion that also fails when the calls come one after another states a rule for the caller.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

struct stack { pthread_mutex_t lock; int depth, peak; };

void stack_init(struct stack *s) {
  pthread_mutex_init(&s->lock, NULL);
  s->depth = s->peak = 0;
}
void stack_push(struct stack *s) {
  pthread_mutex_lock(&s->lock);
  int depth = ++s->depth;
  assert(depth <= 2); // INVENTED
  pthread_mutex_unlock(&s->lock);
  pthread_mutex_lock(&s->lock);
  assert(s->depth == depth); // FAILS
  pthread_mutex_unlock(&s->lock);
}
