// memchr may find a byte more than 2 GB in.
#include <assert.h>
#include <stdlib.h>
#include <string.h>
#include <stddef.h>
#include <limits.h>
int main(void) {
  size_t n = 3ul << 30;
  char *p = calloc(1, n);
  if (!p)
    return 0;
  p[n - 1] = 1;
  char *q = memchr(p, 1, n);
  if (q)
    assert(q - p <= INT_MAX); // FAILS
}
