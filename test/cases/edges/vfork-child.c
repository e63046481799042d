// vfork's child writes the parent's memory.
#include <assert.h>
#include <stdlib.h>
#include <unistd.h>
#include <unistd.h>
static int x;
int main(void) {
  if (vfork() == 0) {
    x = 1;
    _exit(0);
  }
  assert(x == 0); // FAILS
}
