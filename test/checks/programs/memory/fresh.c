// A block is private until a pointer to it gets out, by whatever way.
#include "../prelude.h"

struct item { int early, late; };
MUTEX(m);
static struct item *listed, *by_callee, *returned, *by_alias, *racy, *previous, *copied;
static _Atomic(struct item *) relaxed, released;
static uintptr_t as_number;
static struct item *make(void) { struct item *item = malloc(sizeof *item); if (!item) abort(); return item; }
static void publish(struct item **to, struct item *item) { lock(&m); *to = item; unlock(&m); }
static struct item *registered(void) { struct item *item = make(); publish(&returned, item); return item; }
static void publish_and_set(struct item *one, struct item *same) {
  publish(&by_alias, one);
  same->late = 1; // RACE
}
THREAD(produces) {
  struct item *item = make();
  item->early = 1; // SAFE
  lock(&m); listed = item; unlock(&m);
  item->late = 1; // RACE
  item = make();
  publish(&by_callee, item);
  item->late = 1; // RACE
  registered()->late = 1; // RACE
  item = make();
  publish_and_set(item, item);
  item = make();
  item->late = 1; // RACE
  racy = item;
  item = make();
  item->late = 1; // RACE
  atomic_store_explicit(&relaxed, item, memory_order_relaxed);
  item = make();
  item->early = 1; // SAFE
  released = item;
  item = make();
  lock(&m); as_number = (uintptr_t)item ^ 1; unlock(&m);
  item->late = 1; // RACE
  struct item *held = item = make();
  lock(&m); memcpy(&copied, &held, sizeof held); unlock(&m);
  item->late = 1; // RACE
  struct item *last = make();
  for (int i = 0; i < 2; i++) {
    item = make();
    last->late = 1; // RACE
    publish(&previous, item);
    last = item;
  }
  return arg;
}
static long peek(struct item *item) { return item ? item->late : 0; } // RACE
THREAD(consumes) {
  struct item *item = released;
  long sum = item ? item->early : 0; // SAFE
  sum += peek(racy) + peek(relaxed);
  lock(&m);
  sum += peek(listed) + peek(by_callee) + peek(returned) + peek(by_alias) + peek(previous) + peek(copied);
  if (as_number) sum += peek((struct item *)(as_number ^ 1));
  if (listed) sum += listed->early; // SAFE
  unlock(&m);
  return (void *)sum;
}
int main(void) { BOTH(produces, consumes, NULL); }
