// In a whole program, a function pointer that the system hands out leads to the system, or back to a callback.
#include <assert.h>
#include <signal.h>
int exported;
static int handled;
static void handle(int number) { handled = 1; }
int main(void) {
  signal(SIGINT, handle);
  void (*previous)(int) = signal(SIGINT, SIG_DFL);
  previous(SIGINT);
  assert(exported == 0); // HOLDS
  assert(handled == 0); // FAILS
}
