// A pointer survives integers, byte copies, structs, unnamed arguments and pipes.
#include <assert.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdlib.h>
#include <unistd.h>

static int a, b, c, d, e, untouched;
struct box { char tag; int *pointer; };

static void set_unnamed(int count, ...) {
  va_list list;
  va_start(list, count);
  *va_arg(list, int *) = 1;
  va_end(list);
}
int main(void) {
  *(int *)(((uintptr_t)&a ^ 5) ^ 5) = 1;
  int *from = &b, *to;
  for (size_t i = 0; i < sizeof from; i++) ((char *)&to)[i] = ((char *)&from)[i];
  *to = 1;
  struct box box = {0, &c}, copy = box;
  *copy.pointer = 1;
  set_unnamed(1, &d);
  int ends[2], *sent = &e, *received;
  if (pipe(ends) || write(ends[1], &sent, sizeof sent) < 0 || read(ends[0], &received, sizeof received) < 0) return 1;
  *received = 1;
  assert(untouched == 0); // HOLDS
  switch (rand() % 5) {
    case 0: assert(a == 0); // FAILS
    case 1: assert(b == 0); // FAILS
    case 2: assert(c == 0); // FAILS
    case 3: assert(d == 0); // FAILS
    case 4: assert(e == 0); // FAILS
  }
  return 0;
}
