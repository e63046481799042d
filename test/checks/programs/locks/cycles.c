// Orders of locks that can deadlock, and ones that an outer lock, a try or a join makes safe.
#include "../prelude.h"

#define NEST(outer, inner) lock(&outer); lock(&inner); unlock(&inner); unlock(&outer)
MUTEX(a); MUTEX(b); MUTEX(c);
THREAD(ab) { NEST(a, b); return arg; } // DEADLOCK
THREAD(bc) { NEST(b, c); return arg; } // DEADLOCK
THREAD(ca) { NEST(c, a); return arg; } // DEADLOCK
MUTEX(d); MUTEX(e);
THREAD(de) { NEST(d, e); return arg; } // SAFE
THREAD(ed_later) { NEST(e, d); return arg; } // SAFE
THREAD(ed_trying) { lock(&e); if (!pthread_mutex_trylock(&d)) unlock(&d); unlock(&e); return arg; } // SAFE
MUTEX(f); MUTEX(g);
static pthread_rwlock_t gate = PTHREAD_RWLOCK_INITIALIZER;
THREAD(fg) { pthread_rwlock_rdlock(&gate); NEST(f, g); pthread_rwlock_unlock(&gate); return arg; } // DEADLOCK
THREAD(gf) { pthread_rwlock_rdlock(&gate); NEST(g, f); pthread_rwlock_unlock(&gate); return arg; } // DEADLOCK
MUTEX(h); MUTEX(i);
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
THREAD(waits_inside) {
  lock(&h); lock(&i);
  pthread_cond_wait(&changed, &h); // DEADLOCK
  unlock(&i); unlock(&h);
  return arg;
}
THREAD(hi) { NEST(h, i); return arg; } // DEADLOCK
static pthread_mutex_t forks[5];
THREAD(dines) { int seat = rand() % 5; NEST(forks[seat], forks[(seat + 1) % 5]); return arg; } // DEADLOCK
MUTEX(j);
static pthread_once_t once = PTHREAD_ONCE_INIT;
static void set_up(void) { lock(&j); unlock(&j); } // DEADLOCK
THREAD(once_inside) { lock(&j); pthread_once(&once, set_up); unlock(&j); return arg; } // DEADLOCK
THREAD(once_outside) { pthread_once(&once, set_up); return arg; }
int main(void) {
  pthread_t third;
  start(&third, ca, NULL); BOTH(ab, bc, NULL); finish(third);
  BOTH(de, ed_trying, NULL); BOTH(ed_later, ed_later, NULL); BOTH(fg, gf, NULL); BOTH(waits_inside, hi, NULL);
  BOTH(dines, dines, NULL); BOTH(once_inside, once_outside, NULL);
}
