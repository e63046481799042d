// Truth values and small remainders are taken case by case.
#include <assert.h>
#include <stdlib.h>
int main(void) {
  unsigned a = rand(), b = rand(), size = rand();
  if ((a == 7) != (b == 7) && b == 7)
    assert(a != 7); // HOLDS
  unsigned padding = size & 7;
  padding = (8 - padding) & 7;
  size += padding;
  assert(size % 8 == 0); // HOLDS
  assert(size % 16 == 0); // FAILS
}
