// Bytes, bit-fields and pointers keep their values through every kind of copy.
#include <alloca.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

void check(int);

struct node { struct node *next; int value; };
struct node ring = {&ring, 7};
const char *const names[] = {"one", "two"};

static struct node pass(struct node given) { given.value++; return given; }

static long sum(int count, ...) {
  va_list rest;
  long total = 0;
  va_start(rest, count);
  while (count--) total += va_arg(rest, int);
  total += *va_arg(rest, long *);
  va_end(rest);
  return total;
}

int main(void) {
  union { uint64_t whole; unsigned char part[8]; int half[2]; } u = {0xfffffffe04030201};
  check(u.part[2] == 3 && u.half[1] == -2); // HOLDS

  struct { int low : 3; unsigned wide : 17; } bits;
  bits.wide = 0x1ffff;
  bits.low = -2;
  bits.wide++;
  check(bits.low == -2 && bits.wide == 0); // HOLDS

  struct node copy;
  for (size_t i = 0; i < sizeof copy; i++) ((char *)&copy)[i] = ((char *)&ring)[i];
  check(copy.next->next->value == 7); // HOLDS
  check(pass(copy).value == 8 && copy.value == 7); // HOLDS
  check(*(int *)((uintptr_t)&ring + sizeof(void *)) == 7); // HOLDS

  int *grown = calloc(2, sizeof *grown);
  grown[0] = 5;
  grown = realloc(grown, 400);
  check(grown[0] == 5 && grown[1] == 0 && &grown[9] - grown == 9); // HOLDS
  memset(grown, 0xff, 400);
  check(grown[99] == -1); // HOLDS
  free(grown);

  long *stacked = alloca(sizeof *stacked);
  *stacked = 100;
  check(sum(2, 1, -3, stacked) == 98); // HOLDS
  check(names[1][1] == 'w'); // HOLDS
  check(0); // FAILS
}
