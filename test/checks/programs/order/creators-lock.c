// A lock that a creator holds on behalf of the thread that it starts.
#include "../prelude.h"

MUTEX(m);
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
static int covered, uncovered, during_wait, prepared, too_late;
THREAD(locks) {
  lock(&m);
  covered++; // SAFE
  uncovered++; // RACE
  during_wait++; // RACE
  unlock(&m);
  return arg;
}
THREAD(inside) { covered++; return arg; } // SAFE
THREAD(outlasts) { uncovered++; return arg; } // RACE
THREAD(sleeps_through) { during_wait++; return arg; } // RACE
THREAD(passes) { lock(&m); unlock(&m); return prepared ? arg : NULL; } // SAFE
THREAD(slips_in) { lock(&m); unlock(&m); return too_late ? arg : NULL; } // RACE
int main(void) {
  pthread_t rival, t;
  start(&rival, locks, NULL);
  lock(&m); start(&t, inside, NULL); finish(t); unlock(&m);
  lock(&m); start(&t, outlasts, NULL); unlock(&m); finish(t);
  lock(&m); start(&t, sleeps_through, NULL); pthread_cond_wait(&changed, &m); finish(t); unlock(&m);
  lock(&m); start(&t, passes, NULL);
  prepared = 1; // SAFE
  unlock(&m); finish(t);
  lock(&m); start(&t, slips_in, NULL); unlock(&m); lock(&m);
  too_late = 1; // RACE
  unlock(&m); finish(t);
}
