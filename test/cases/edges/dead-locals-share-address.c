// Locals whose lifetimes do not overlap may have one address.
#include <assert.h>
#include <stdint.h>
static uintptr_t f(void) {
  int a;
  uintptr_t r = (uintptr_t)&a;
  return r;
}
int main(void) {
  uintptr_t p = f(), q = f();
  assert(p != q); // FAILS
}
