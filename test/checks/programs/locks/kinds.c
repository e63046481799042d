// Mutexes that nest or check their owner, beside ones that were only meant to.
#include "../prelude.h"

static pthread_mutex_t nesting, checking, too_early, perhaps;
static int nested, released;
THREAD(nests) {
  lock(&nesting);
  lock(&nesting); // SAFE
  unlock(&nesting);
  nested++; // SAFE
  unlock(&nesting); // SAFE
  return arg;
}
THREAD(checks) {
  lock(&checking);
  lock(&checking);
  unlock(&checking);
  released++; // RACE
  unlock(&checking);
  return arg;
}
THREAD(assumes) {
  lock(&too_early);
  lock(&too_early); // MISUSE
  return arg;
}
THREAD(hopes) {
  lock(&perhaps);
  lock(&perhaps); // MISUSE
  return arg;
}
int main(void) {
  pthread_mutexattr_t recursive, strict, late;
  pthread_mutexattr_init(&recursive); pthread_mutexattr_init(&strict); pthread_mutexattr_init(&late);
  pthread_mutexattr_settype(&recursive, PTHREAD_MUTEX_RECURSIVE);
  pthread_mutexattr_settype(&strict, PTHREAD_MUTEX_ERRORCHECK);
  pthread_mutex_init(&nesting, &recursive); pthread_mutex_init(&checking, &strict); pthread_mutex_init(&too_early, &late);
  pthread_mutexattr_settype(&late, PTHREAD_MUTEX_RECURSIVE);
  if (rand()) pthread_mutex_init(&perhaps, &recursive);
  BOTH(nests, nests, NULL); BOTH(checks, checks, NULL); BOTH(assumes, hopes, NULL);
}
