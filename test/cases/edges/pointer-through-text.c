// A pointer printed with %p and scanned back still points to its object.
#include <assert.h>
#include <stdio.h>
int main(void) {
  int x = 0;
  char b[32];
  void *p;
  snprintf(b, sizeof b, "%p", (void *)&x);
  sscanf(b, "%p", &p);
  *(int *)p = 1;
  assert(x == 0); // FAILS
}
