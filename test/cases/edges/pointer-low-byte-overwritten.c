// Overwriting a pointer's low byte with a constant moves it inside its object.
#include <assert.h>
_Alignas(256) int a[4];
int main(void) {
  union {
    int *p;
    unsigned char b[8];
  } u;
  u.p = a;
  u.b[0] = 4;
  *u.p = 1;
  assert(a[1] == 0); // FAILS
}
