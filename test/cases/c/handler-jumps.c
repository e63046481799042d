// A handler shares the thread-locals of the thread that it interrupts, and may jump out of it.
#include <assert.h>
#include <setjmp.h>
#include <signal.h>
#include <stdlib.h>

static sigjmp_buf back;
static _Thread_local int mine;
static int stage;

static void on_signal(int number) { mine = 1; siglongjmp(back, 1); }
int main(void) {
  if (sigsetjmp(back, 1)) {
    if (rand() % 2) assert(mine == 0); // FAILS
    assert(stage != 1); // FAILS
    return 0;
  }
  signal(SIGUSR1, on_signal);
  stage = 1;
  raise(SIGUSR1);
  stage = 2;
  return 0;
}
