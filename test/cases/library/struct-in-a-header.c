// Callers see the members of a struct that a header defines.
#include <assert.h>
#include <stdlib.h>
#include <time.h>
struct timespec *delay_new(void) { return calloc(1, sizeof(struct timespec)); }
void delay_check(struct timespec *delay) {
  assert(delay->tv_sec == 0); // FAILS
}
