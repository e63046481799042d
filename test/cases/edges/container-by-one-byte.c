// The member is one byte into its struct.
#include <assert.h>
#include <pthread.h>
#include <stddef.h>
struct __attribute__((packed)) item { char kind; struct link { struct link *next; } link; };
extern struct link *head;
int main(void) {
  struct item *item = (struct item *)((char *)head - offsetof(struct item, link));
  assert(&item->link != NULL); // FAILS
}
