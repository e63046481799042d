// A size that reaches memset through a parameter spans the same bytes as a constant.
#include <assert.h>
#include <string.h>
#include <stddef.h>
struct s {
  int keep;
  char name[8];
  int a;
  int b;
} g;
static void zero(void *p, size_t n) { memset(p, 0, n); }
int main(int c, char **v) {
  g.a = 1;
  zero(g.name, sizeof g - offsetof(struct s, name));
  assert(g.a == 1); // FAILS
}
