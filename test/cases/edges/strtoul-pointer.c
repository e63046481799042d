// A pointer printed as a number and parsed again.
#include <assert.h>
#include <stdlib.h>
#include <string.h>
#include <stdio.h>
int main(void) {
  int x = 0;
  char b[32];
  sprintf(b, "%lu", (unsigned long)&x);
  *(int *)strtoul(b, 0, 10) = 1;
  assert(x == 0); // FAILS
}
