// Each activation has its own locals, and the caller's survive the call.
#include <assert.h>

static int calls;

static int depth(int n, int *outer) {
  int mine = n, kept = 7;
  calls++;
  if (outer) *outer = -1;
  if (n > 0) depth(n - 1, &mine);
  assert(kept == 7); // HOLDS
  assert(mine == n); // FAILS
  return 0;
}
int main(void) {
  int result = depth(2, 0);
  assert(result == 0); // HOLDS
  return 0;
}
