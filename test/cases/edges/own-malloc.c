// The C library calls the program's own malloc.
#include <assert.h>
#include <stdlib.h>
#include <string.h>
#include <stddef.h>
static _Alignas(16) char pool[1 << 16];
static size_t used;
static int calls;
void *malloc(size_t n) {
  calls++;
  void *p = pool + used;
  used += (n + 15) & ~15ul;
  return p;
}
void free(void *p) {}
void *realloc(void *p, size_t n) {
  void *q = malloc(n);
  if (p)
    memmove(q, p, n);
  return q;
}
int main(void) {
  puts("x");
  assert(calls == 0); // FAILS
}
