// A function without a body may start a thread that calls exported functions later.
#include <assert.h>
static int g;
void start_worker(void);
void poke(void) { g = 1; }
int main(void) {
  start_worker();
  g = 0;
  for (volatile int i = 0; i < 100000000; i++) {
  }
  assert(g == 0); // FAILS
}
