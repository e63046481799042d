// An ifunc runs its resolver, and then the function that it picks.
#include <assert.h>
static int x;
static void impl(void) { x = 1; }
static void (*res(void))(void) { return impl; }
void f(void) __attribute__((ifunc("res")));
int main(void) {
  f();
  assert(x == 0); // FAILS
}
