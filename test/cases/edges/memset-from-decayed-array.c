// A pointer to a struct's first element, cast back, spans the struct.
#include <assert.h>
#include <string.h>
#include <stddef.h>
struct h {
  int k;
};
struct s {
  struct h hs[1];
  int n;
  int z;
} g;
static void wipe(struct s *p, size_t n) { memset(p, 1, n); }
int main(void) {
  wipe((struct s *)g.hs, sizeof g);
  assert(g.n == 0); // FAILS
}
