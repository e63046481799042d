// Text whose length is known may fill two members.
#include <assert.h>
#include <stdio.h>
#include <string.h>
struct header { char magic[6], version[2], after; };
int main(void) {
  struct header a = {0}, b = {0};
  strcpy(a.magic, "ustar  ");
  scanf("%8c", b.magic);
  assert(a.after == 0 && b.after == 0); // HOLDS
  assert(a.version[0] == 0); // FAILS
  assert(b.version[1] == 0); // FAILS
}
