// Constructors, keys, thread results and exit handlers run in their order, while other threads run on.
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>

void check(int);

pthread_key_t key;
_Thread_local int mine = 3;
int stage, dropped, closed, caught;

__attribute__((constructor)) static void before(void) { stage = 1; }
__attribute__((destructor)) static void after(void) {
  check(stage == 3); // HOLDS
  check(0); // FAILS
}
static void last(void) { stage++; }
static void first(void) { check(stage++ == 1); closed = 1; } // HOLDS
static void drop(void *value) { dropped = *(int *)value; }
static void handle(int number) { caught = number; }
static void leave(void) { pthread_exit(&stage); }

static void *worker(void *parent) {
  check(!pthread_equal(pthread_self(), *(pthread_t *)parent)); // HOLDS
  check(mine == 3 && pthread_getspecific(key) == 0); // HOLDS
  pthread_setspecific(key, &mine);
  leave();
  return 0;
}

static void *straggler(void *unused) {
  check(!closed); // FAILS
  return 0;
}

int main(void) {
  pthread_t self = pthread_self(), t;
  void *result;
  mine = 4;
  pthread_key_create(&key, drop);
  pthread_setspecific(key, &mine);
  pthread_create(&t, 0, worker, &self);
  pthread_join(t, &result);
  check(result == &stage && dropped == 3); // HOLDS

  struct sigaction action = {.sa_handler = handle};
  sigaction(SIGUSR1, &action, 0);
  raise(SIGUSR1);
  check(caught == SIGUSR1); // HOLDS

  pthread_cleanup_push(drop, &stage);
  pthread_cleanup_pop(1);
  check(dropped == 1); // HOLDS

  atexit(last);
  atexit(first);
  pthread_create(&t, 0, straggler, 0);
}
