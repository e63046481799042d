// Small arrays are followed by element and large ones as a whole, and an index stays inside its member.
#include <assert.h>
#include <stdlib.h>

static struct { int before; char text[100]; int after; } record = {1, "", 2};
static int small[4], large[1000];
static const short table[200] = {3, 7, 5};

int main(void) {
  small[2] = 5;
  large[rand() % 1000] = 7;
  for (char *p = record.text; p < record.text + 100; p++) *p = 'x';
  assert(small[1] == 0 && small[2] == 5); // HOLDS
  assert(large[rand() % 1000] <= 7); // HOLDS
  assert(table[rand() % 200] <= 7); // HOLDS
  assert(record.before == 1 && record.after == 2); // HOLDS
  assert(large[3] == 0); // FAILS
  return 0;
}
