// The bytes of a pointer survive a string copy if none but the last ones are zero.
#include <assert.h>
#include <stdlib.h>
#include <string.h>
static int copied, duplicated;

int main(void) {
  int *from[2] = {&copied, 0}, *to = 0;
  strncpy((char *)&to, (char *)from, sizeof to);
  if (to == from[0]) *to = 1;

  int *original[2] = {&duplicated, 0}, *back = 0;
  char *text = strdup((char *)original);
  if (text) memcpy(&back, text, strlen(text));
  if (back == original[0]) *back = 1;

  if (rand() % 2) assert(copied == 0); // FAILS
  else assert(duplicated == 0); // FAILS
}
