// container_of gives a pointer to the struct even when the array fills it.
#include <assert.h>
struct s {
  int v[2];
  char end[0];
} g[4];
int main(int c, char **v) {
  struct s *q = (struct s *)g[0].v;
  q[c + 1].v[1] = 1;
  assert(g[2].v[1] == 0); // FAILS
}
