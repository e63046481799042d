// A pointer's low byte cleared by memset stays in its object.
#include <assert.h>
#include <string.h>
_Alignas(256) int a[4];
int main(void) {
  int *p = &a[1];
  memset(&p, 0, 1);
  *p = 1;
  assert(a[0] == 0); // FAILS
}
