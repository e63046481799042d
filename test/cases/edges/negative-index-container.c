// A negative variable offset from an array member is container_of.
#include <assert.h>
#include <stddef.h>
struct s {
  int n;
  char name[8];
  int z;
} g;
static size_t off = offsetof(struct s, name);
int main(void) {
  char *p = g.name;
  long d = -(long)off;
  struct s *q = (struct s *)(p + d);
  q->n = 1;
  assert(g.n == 0); // FAILS
}
