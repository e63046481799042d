// Constructors run before main, and exit handlers and cleanups after the code that registers them.
#include <assert.h>
#include <stdlib.h>

static int constructed, cleaned, exiting;

__attribute__((constructor)) static void construct(void) { constructed = 1; }
static void clean(int *guard) { cleaned = 1; }
static void at_exit(void) {
  assert(constructed == 1); // HOLDS
  assert(exiting == 0); // FAILS
}
int main(void) {
  assert(constructed == 1); // HOLDS
  { int guard __attribute__((cleanup(clean))) = 0; }
  assert(cleaned == 1); // HOLDS
  atexit(at_exit);
  exiting = 1;
  return 0;
}
