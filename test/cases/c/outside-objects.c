// What no analysed file defines may hold any value at each read.
#include <assert.h>
#include <stdlib.h>

extern int elsewhere;

int main(void) {
  volatile int *device = (volatile int *)0x4000;
  elsewhere = 1;
  *device = 1;
  if (rand() % 2) assert(elsewhere == 1); // FAILS
  assert(*device == 1); // FAILS
  return 0;
}
