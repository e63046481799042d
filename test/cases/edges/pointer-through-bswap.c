// A pointer survives two byte swaps.
#include <assert.h>
#include <stdint.h>
int main(void) {
  int x = 0;
  uint64_t h = __builtin_bswap64((uintptr_t)&x);
  *(int *)__builtin_bswap64(h) = 1;
  assert(x == 0); // FAILS
}
