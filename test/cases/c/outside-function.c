// A function without a body reaches what is exported or handed to it, then or later, and nothing else.
#include <assert.h>
#include <stdlib.h>

void outside(int *);
int exported, called;
static int hidden, lent, through_call;

void entry(void) { through_call = 1; }
int main(void) {
  int local = 0;
  assert(exported == 0); // HOLDS
  outside(&lent);
  assert(hidden == 0 && local == 0); // HOLDS
  if (rand() % 2) assert(exported == 0); // FAILS
  if (rand() % 2) assert(lent == 0); // FAILS
  if (rand() % 2) assert(through_call == 0); // FAILS
  lent = 1;
  assert(lent == 1); // FAILS
  return 0;
}
