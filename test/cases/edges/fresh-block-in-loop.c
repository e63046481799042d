// A block just allocated holds what was just stored.
#include <assert.h>
#include <stdlib.h>
int main(int c, char **v) {
  for (int i = 0; i < c; i++) {
    int *p = malloc(sizeof *p);
    if (!p)
      return 1;
    *p = 5;
    assert(*p == 5); // HOLDS
    free(p);
  }
}
