// The whole program's run skips a store that no load of its slice follows, so its view is then out of date.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>
static int level;

static void compare(int before, int *copy, int depth) {
  if (depth > 100) pthread_exit(0);
  *copy = level;
  int now = *copy;
  assert(now == before); // FAILS
  if (depth) compare(before, copy, depth - 1);
}

int main(int argc, char **argv) {
  int *copy;
  do copy = malloc(sizeof *copy); while (!copy);
  level = 1;
  int before = level;
  level = 5;
  compare(before, copy, argc);
}
