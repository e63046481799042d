// Octagons relate two variables, and unsigned arithmetic may wrap.
#include <assert.h>
#include <stdlib.h>

int main(void) {
  int limit = rand(), i = 0, j = 0;
  while (i < limit) { i++; j++; }
  assert(i == limit && j == i); // HOLDS
  unsigned low = rand(), high = low + 10;
  assert(high - low == 10 && high > low); // HOLDS
  unsigned any = low + low + rand() % 2, next = any + 1;
  assert(next > any); // FAILS
  return 0;
}
