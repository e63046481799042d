// A list keeps the offset of its links in a variable, and steps back from null by it.
#include <assert.h>
#include <pthread.h>
#include <stddef.h>
#include <stdlib.h>
struct item { long key; struct link { struct link *next; } link; };
extern struct link *head;
extern size_t offset;
static void *object_of(struct link *link) { return (char *)link - offset; }
int main(void) {
  struct item *item = object_of(head);
  assert(&item->link != NULL); // FAILS
}
