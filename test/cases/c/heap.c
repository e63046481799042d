// Each call of a wrapper is an allocation site of its own.
#include <assert.h>
#include <stdlib.h>
#include <string.h>

struct node { int value; struct node *next; };

static void *xcalloc(size_t size) {
  void *block = calloc(1, size);
  if (!block) abort();
  return block;
}
int main(void) {
  struct node *a = xcalloc(sizeof *a), *b = xcalloc(sizeof *b);
  a->next = b;
  a->next->value = 2;
  assert(a->value == 0 && b->value == 2 && !b->next); // HOLDS
  struct node copy;
  memcpy(&copy, b, sizeof copy);
  assert(copy.value == 2); // HOLDS
  struct node *grown = realloc(a, 2 * sizeof *a);
  if (!grown) return 1;
  grown->next->value = 3;
  assert(b->value == 2); // FAILS
  return 0;
}
