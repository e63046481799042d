// Code that nothing calls by name: signal and exit handlers, constructors and destructors of keys.
#include "../prelude.h"

MUTEX(m);
static int caught, at_exit, joined_first, destroyed, early;
static pthread_key_t key;
static void on_signal(int number) {
  caught++; // RACE
  lock(&m); // MISUSE
  unlock(&m);
}
static void report(void) {
  printf("%d\n", at_exit); // RACE
  printf("%d\n", joined_first); // SAFE
}
static void destroy(void *value) { destroyed++; } // RACE
THREAD(lingers) { at_exit++; lock(&m); unlock(&m); return caught ? arg : NULL; } // RACE
THREAD(sets_key) { pthread_setspecific(key, &key); return arg; }
THREAD(brief) { joined_first++; return arg; } // SAFE
THREAD(head_start) { early++; return arg; } // RACE
__attribute__((constructor)) static void before_main(void) { pthread_t t; start(&t, head_start, NULL); }
int main(void) {
  early++; // RACE
  pthread_t t;
  pthread_key_create(&key, destroy);
  BOTH(sets_key, sets_key, NULL);
  start(&t, brief, NULL); finish(t);
  atexit(report);
  struct sigaction action = { .sa_handler = on_signal };
  sigaction(SIGUSR1, &action, NULL);
  start(&t, lingers, NULL);
}
