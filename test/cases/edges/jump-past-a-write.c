// A jump to a setjmp of a local's earlier lifetime skips the write to this one.
#include <assert.h>
#include <setjmp.h>
static jmp_buf again, inside;
static volatile int is_second;
int main(void) {
  if (setjmp(again)) is_second = 1;
  {
    volatile int local;
    if (is_second) longjmp(inside, 1);
    local = 1;
    if (setjmp(inside)) {
      assert(local == 1); // FAILS
      return 0;
    }
    longjmp(again, 1);
  }
}
