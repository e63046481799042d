// container_of at offset 0 gives a pointer that may be indexed over the outer array.
#include <assert.h>
#include <stddef.h>
struct s {
  char tag[8];
  int n;
} g[4];
int main(int c, char **v) {
  char *p = g[0].tag;
  struct s *q = (struct s *)(p - offsetof(struct s, tag));
  q[c].n = 1;
  assert(g[1].n == 0); // FAILS
}
