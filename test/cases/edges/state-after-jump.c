// What a setjmp's first return knows does not hold after a jump back to it.
#include <assert.h>
#include <setjmp.h>
#include <stdlib.h>
static jmp_buf resume;
static int stage;
int main(void) {
  if (setjmp(resume) == 0) {
    assert(stage == 0); // HOLDS
    stage = 1;
    longjmp(resume, 1);
  }
  assert(stage == 0); // FAILS
}
