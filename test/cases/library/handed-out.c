// A caller may write through what a library returns, and two arguments may be the same object.
#include <assert.h>
#include <stdlib.h>

static int handed, kept;

int *address(void) { return &handed; }
void use(int *a, int *b) {
  assert(kept == 0); // HOLDS
  if (rand() % 2) assert(handed == 0); // FAILS
  *a = 1;
  *b = 2;
  assert(*a == 1); // FAILS
}
