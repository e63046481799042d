// Creation and joining, where the handle is not always that of the thread.
#include "../prelude.h"

#define WRITER(name) static int name; THREAD(write_##name) { name = 1; return arg; }
WRITER(joined) WRITER(wrapped) WRITER(returned) // SAFE
WRITER(overwritten) WRITER(skipped) WRITER(orphan) WRITER(exchanged) WRITER(detached) WRITER(by_attribute) // RACE
THREAD(idle) { return arg; }
THREAD(parent) { pthread_t child; start(&child, write_orphan, NULL); if (rand()) finish(child); return arg; }
static void launch(pthread_t *handle, void *(*routine)(void *)) { start(handle, routine, NULL); }
static pthread_t launched(void *(*routine)(void *)) { pthread_t handle; start(&handle, routine, NULL); return handle; }
static void await(pthread_t handle) { if (finish(handle)) abort(); }
static pthread_t slot, spare;
THREAD(exchanges) { slot = spare; return arg; }
int main(void) {
  pthread_t t, u;
  start(&t, write_joined, NULL); finish(t);
  joined++; // SAFE
  launch(&t, write_wrapped); launch(&u, idle); await(t); await(u);
  wrapped++; // SAFE
  await(launched(write_returned));
  returned++; // SAFE
  start(&t, write_overwritten, NULL); launch(&t, idle); finish(t);
  overwritten++; // RACE
  start(&t, write_skipped, NULL); if (rand()) finish(t);
  skipped++; // RACE
  start(&t, parent, NULL); finish(t);
  orphan++; // RACE
  start(&spare, idle, NULL); start(&slot, write_exchanged, NULL); start(&u, exchanges, NULL); finish(u); finish(slot);
  exchanged++; // RACE
  start(&t, write_detached, NULL); pthread_detach(t); finish(t);
  detached++; // RACE
  pthread_attr_t attributes;
  pthread_attr_init(&attributes); pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  pthread_create(&t, &attributes, write_by_attribute, NULL); finish(t);
  by_attribute++; // RACE
}
