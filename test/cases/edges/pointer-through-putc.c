// A pointer written with fputc and read back by fgetc still points to its object.
#include <assert.h>
#include <stdio.h>
int main(void) {
  int x = 0, *p = &x, *q;
  FILE *f = tmpfile();
  for (int i = 0; i < 8; i++)
    fputc(((char *)&p)[i], f);
  rewind(f);
  fread(&q, 8, 1, f);
  *q = 1;
  assert(x == 0); // FAILS
}
