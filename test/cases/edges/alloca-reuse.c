// Stack blocks of two calls may have one address.
#include <assert.h>
#include <stdint.h>
__attribute__((noinline)) static uintptr_t f(int n) {
  char a[n];
  return (uintptr_t)a;
}
int main(int c, char **v) {
  uintptr_t p = f(c), q = f(c);
  assert(p != q); // FAILS
}
