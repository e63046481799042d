// A library that calls time() gets the program's own.
#include <assert.h>
#include <time.h>
#include <utmp.h>
static int calls;
time_t time(time_t *now) { return ++calls; }
int main(void) {
  logout("none");
  assert(calls == 0); // FAILS
}
