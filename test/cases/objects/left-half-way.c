// A section may be left by a jump, by the end of its thread's callback, or with its object wiped.
#include <assert.h>
#include <pthread.h>
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

struct pair { pthread_mutex_t lock; int a, b, c, d, e, f; };

static void *work(void *arg) {
  struct pair *p = arg;
  jmp_buf out;
  pthread_mutex_lock(&p->lock);
  if (rand()) assert(p->a == p->b); // FAILS
  if (rand()) assert(p->c == p->d); // FAILS
  assert(p->e == p->f); // HOLDS
  p->e++, p->f++;
  p->c++, p->d++;
  if (rand()) memset(&p->d, 0, 1);
  if (!setjmp(out)) {
    p->a++;
    if (rand()) longjmp(out, 1);
    p->b++;
  }
  pthread_mutex_unlock(&p->lock);
  return NULL;
}
int main(void) {
  pthread_t t;
  while (rand()) {
    struct pair *p = calloc(1, sizeof *p);
    while (p && rand()) pthread_create(&t, 0, work, p);
  }
}
