// One local of one function has different addresses in calls at different depths.
#include <assert.h>
#include <stdlib.h>
#include <stdint.h>
static uintptr_t seen[2];
__attribute__((noinline)) static void f(int i) {
  int a;
  seen[i] = (uintptr_t)&a;
}
int main(void) {
  for (volatile int i = 0; i < 2; i++) {
    volatile char *p = __builtin_alloca(64);
    *p = 0;
    f(i);
    if (i == 1)
      assert(seen[0] == seen[1]); // FAILS
  }
}
