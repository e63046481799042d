// A walk may end when the address of the link in a container that was made from null is null again.
#include <assert.h>
#include <stddef.h>
struct link { struct link *next; };
struct item { long value; struct link link; };
#define ITEM(pointer) ((struct item *)((char *)(pointer) - offsetof(struct item, link)))

void walk(struct link *first) {
  for (struct item *item = ITEM(first); &item->link != NULL; item = ITEM(item->link.next)) {}
  assert(0); // FAILS
}

void named(struct link *first) {
  struct item *item = ITEM(first);
  struct link *link = &item->link;
  if (!link)
    assert(item == NULL); // FAILS
}

void counted(int is_last) {
  char *number = (char *)(long)(is_last ? -8 : 7);
  char *next = number + 8;
  assert(next); // FAILS
  assert(number); // HOLDS
}
