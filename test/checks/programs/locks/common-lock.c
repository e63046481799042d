// A lock that is the same for all threads, and locks that only look so.
#include "../prelude.h"

MUTEX(m); MUTEX(other);
static int wrapped, sometimes, tried, either, early, own, shared_read, after_wait;
static void enter(pthread_mutex_t *which) { if (lock(which)) abort(); }
static void leave(pthread_mutex_t *which) { unlock(which); }
THREAD(through_wrappers) {
  enter(&m);
  wrapped++; // SAFE
  leave(&m);
  return arg;
}
THREAD(on_one_path) {
  int careful = rand();
  if (careful) lock(&m); // SAFE
  sometimes++; // RACE
  if (careful) unlock(&m); // SAFE
  return arg;
}
THREAD(if_free) {
  if (pthread_mutex_trylock(&m) == 0) {
    wrapped++; // SAFE
    unlock(&m); // SAFE
  } else tried++; // RACE
  return arg;
}
THREAD(one_of_two) {
  pthread_mutex_t *which = rand() ? &m : &other;
  lock(which);
  either++; // RACE
  unlock(which); // SAFE
  return arg;
}
static void release_and_count(void) {
  unlock(&m);
  early++; // RACE
}
THREAD(released_below) { lock(&m); release_and_count(); return arg; }
THREAD(own_mutex) {
  static __thread pthread_mutex_t mine = PTHREAD_MUTEX_INITIALIZER;
  pthread_mutex_t local = PTHREAD_MUTEX_INITIALIZER;
  lock(&mine); lock(&local);
  own++; // RACE
  unlock(&local); unlock(&mine);
  return arg;
}
static pthread_rwlock_t rw = PTHREAD_RWLOCK_INITIALIZER;
THREAD(reader_writes) {
  pthread_rwlock_rdlock(&rw);
  shared_read++; // RACE
  long seen = after_wait; // SAFE
  pthread_rwlock_unlock(&rw);
  pthread_rwlock_wrlock(&rw);
  after_wait = seen; // SAFE
  pthread_rwlock_unlock(&rw);
  return arg;
}
int main(void) {
  BOTH(through_wrappers, if_free, NULL); BOTH(if_free, if_free, NULL); BOTH(on_one_path, on_one_path, NULL);
  BOTH(one_of_two, one_of_two, NULL); BOTH(released_below, released_below, NULL); BOTH(own_mutex, own_mutex, NULL);
  BOTH(reader_writes, reader_writes, NULL);
}
