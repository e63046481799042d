// A load finds what the last access to its address left, until something that may overlap it is written.
#include <assert.h>
#include <stdlib.h>
struct item { int count, other; struct item *next; };
static int table[100];

static void bump(struct item *item, int depth) {
  if (depth > 0) bump(item, depth - 1);
  item->count++;
}

static void use(struct item *a, struct item *b, int i, int j) {
  a->count = 3;
  b->other = 4;
  assert(a->count == 3); // HOLDS
  if (a->next && a->next->count > 7)
    assert(a->next->count > 6); // HOLDS
  table[i] = 5;
  assert(table[i] == 5); // HOLDS
  switch (rand() % 4) {
  case 0:
    b->count = 4;
    assert(a->count == 3); // FAILS
    break;
  case 1:
    bump(b, 1);
    assert(a->count == 3); // FAILS
    break;
  case 2:
    a = b;
    assert(a->count == 3); // FAILS
    break;
  default:
    table[j] = 6;
    assert(table[i] == 5); // FAILS
  }
}

int main(void) {
  struct item *last = 0;
  while (rand()) {
    struct item *item = calloc(1, sizeof *item);
    if (!item) return 1;
    item->next = last;
    last = item;
    use(item, item->next && rand() % 2 ? item->next : item, rand() % 100, rand() % 100);
  }
}
