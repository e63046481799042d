// A program's definition of a libc variable is written by libc.
#include <assert.h>
#include <unistd.h>
int optind = 1;
int main(void) {
  char *v[] = {"a", "-x", 0};
  getopt(2, v, "x");
  assert(optind == 1); // FAILS
}
