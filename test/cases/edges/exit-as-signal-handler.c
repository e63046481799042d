// exit, installed as a signal handler, runs the exit handlers.
#include <assert.h>
#include <stdlib.h>
#include <signal.h>
static void h(void) {
  assert(0); // FAILS
}
int main(void) {
  atexit(h);
  signal(SIGUSR1, exit);
  raise(SIGUSR1);
  for (;;) {
  }
}
