// A project's function without a body is not a compiler builtin just because it is called trap, parity or prefetch.
#include <assert.h>
#ifndef LINKED
#endif
void trap(int);
int parity(int);
void prefetch(int *);
int main(int c, char **v) {
  int x = 0;
  prefetch(&x);
  if (c == 2)
    assert(x == 0); // FAILS
  if (c == 3)
    assert(parity(c) >= 0); // FAILS
  trap(1);
  assert(0); // FAILS
}
