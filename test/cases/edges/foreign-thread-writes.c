// A function without a body may start a thread that goes on writing globals.
#include <assert.h>
int g;
void start_worker(void);
int main(void) {
  start_worker();
  g = 0;
  for (volatile int i = 0; i < 100000000; i++) {
  }
  assert(g == 0); // FAILS
}
