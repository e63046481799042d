// Bytes may span members, whatever is known of their number. Text stays in its array.
#include <assert.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
struct header { char magic[4]; int version; int *where; char end; };
static int level;
int main(int count, char **words) {
  struct header a = {0}, b = {0}, c = {0}, d = {0}, e = {0}, f = {0}, g = {0};
  size_t size = atoi(words[1]);
  read(0, a.magic, size);
  fread(b.magic, size, count, stdin);
  memset(c.magic, 1, size);
  fread(d.magic, 2, 2, stdin);
  snprintf(e.magic, size, "%s", words[0]);
  assert(d.version == 0 && e.version == 0); // HOLDS
  assert(a.version == 0); // FAILS
  assert(b.version == 0); // FAILS
  assert(c.version == 0); // FAILS

  int ends[2];
  f.where = &level;
  if (pipe(ends) || write(ends[1], f.magic, sizeof f) < 0 || read(ends[0], g.magic, size) < 0 || !g.where) return 1;
  *g.where = 1;
  assert(level == 0); // FAILS
}
