// A new block at the address of a freed one does not have its content.
#include <assert.h>
#include <stdint.h>
#include <stdlib.h>
struct block { long padding[500]; int mark; };
int main(void) {
  uintptr_t old = 0;
  for (;;) {
    struct block *block = calloc(1, sizeof *block);
    if (!block) return 0;
    if (old != 0 && (uintptr_t)block == old) {
      int *mark = &block->mark;
      assert(*mark == 1); // FAILS
      return 0;
    }
    block->mark = 1;
    old = (uintptr_t)block;
    free(block);
  }
}
