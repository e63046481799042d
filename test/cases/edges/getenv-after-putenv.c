// getenv returns a pointer into the string given to putenv.
#include <assert.h>
#include <stdlib.h>
static char s[] = "A=1";
int main(void) {
  putenv(s);
  s[2] = '1';
  char *p = getenv("A");
  if (!p)
    return 0;
  *p = '2';
  assert(s[2] == '1'); // FAILS
}
