// An address may pass through branches or a table, bit by bit, and be cast back.
#include <assert.h>
#include <stdint.h>
#include <stdlib.h>
static int by_branch, by_table, untouched;
static const unsigned char nibbles[16] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

int main(void) {
  uintptr_t first = 0, second = 0;
  for (unsigned bit = 0; bit < 8 * sizeof first; bit++)
    if ((uintptr_t)&by_branch >> bit & 1) first |= (uintptr_t)1 << bit;
  for (unsigned bit = 0; bit < 8 * sizeof second; bit += 4)
    second |= (uintptr_t)nibbles[(uintptr_t)&by_table >> bit & 15] << bit;
  *(int *)first = 1;
  *(int *)second = 1;
  assert(untouched == 0); // HOLDS
  if (rand() % 2) assert(by_branch == 0); // FAILS
  else assert(by_table == 0); // FAILS
}
