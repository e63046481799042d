// printf writes only through %n, and scanf only as much as each conversion stores.
#include <assert.h>
#include <stdio.h>

int main(void) {
  struct { int parsed, kept; } pair = {0, 1};
  int printed = 0, counted = 0;
  sscanf("4", "%d", &pair.parsed);
  printf("%p\n", (void *)&printed);
  printf("ab%n", &counted);
  assert(pair.kept == 1 && printed == 0); // HOLDS
  assert(counted == 0); // FAILS
  return 0;
}
