// The container of null may also be computed on integers.
#include <assert.h>
#include <stddef.h>
#include <stdint.h>
struct link { struct link *next; };
struct item { long value; struct link link; };

void first(struct link *head) {
  uintptr_t address = (uintptr_t)head - offsetof(struct item, link);
  struct item *item = (struct item *)address;
  if (item)
    assert(&item->link != NULL); // FAILS
}
