// Without main, a failure counts only if it needs no particular argument and no particular earlier state.
#include <pthread.h>

void check(int);

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static int opened, owner, guarded;

void open_it(void) { opened = 1; }
void use(void) {
  check(opened); // INVENTED
}
void resize(int size) {
  check(size > 0); // INVENTED
}
void claim(void) {
  owner = 1;
  check(owner == 1); // FAILS
  owner = 0;
}
void claim_safely(void) {
  pthread_mutex_lock(&lock);
  guarded = 1;
  check(guarded == 1); // HOLDS
  guarded = 0;
  pthread_mutex_unlock(&lock);
}
