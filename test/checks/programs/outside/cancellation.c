// A cancelled thread runs its cleanup handlers, and nothing else.
#include "../prelude.h"

MUTEX(bare); MUTEX(covered);
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
static int by_child, cleaned;
static void release(void *mutex) { unlock(mutex); } // SAFE
static void note(void *unused) { cleaned++; } // RACE
THREAD(without_handler) {
  lock(&bare); // MISUSE
  pthread_cond_wait(&changed, &bare);
  unlock(&bare);
  return arg;
}
THREAD(with_handler) {
  pthread_cleanup_push(note, NULL);
  lock(&covered); // SAFE
  pthread_cleanup_push(release, &covered);
  pthread_cond_wait(&changed, &covered);
  pthread_cleanup_pop(1);
  pthread_cleanup_pop(0);
  return arg;
}
THREAD(child) { by_child++; return arg; } // RACE
THREAD(parent) { pthread_t t; start(&t, child, NULL); finish(t); return arg; }
int main(void) {
  pthread_t a, b, c;
  start(&a, without_handler, NULL); start(&b, with_handler, NULL); start(&c, parent, NULL);
  pthread_cancel(a); pthread_cancel(b); pthread_cancel(c);
  cleaned++; // RACE
  finish(a); finish(b); finish(c);
  by_child++; // RACE
}
