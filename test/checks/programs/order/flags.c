// Data behind a flag, which must be set once the data is ready, by one thread, and with a release.
#include "../prelude.h"

#define IF_SET(flag, order) if (atomic_load_explicit(&flag, order))
static atomic_int ready, late, either, preset = 1, weak, misplaced, reused;
static int behind_ready, behind_late, behind_either, behind_preset, behind_weak, behind_misplaced, behind_reused;
THREAD(sets) {
  behind_ready = 1; // SAFE
  ready = late = 1;
  behind_late = 1; // RACE
  behind_either = 1; // RACE
  either = 1;
  behind_preset = 1; // RACE
  preset = 1;
  behind_weak = 1; // RACE
  weak = 1;
  atomic_thread_fence(memory_order_release);
  behind_misplaced = 1; // RACE
  atomic_store_explicit(&misplaced, 1, memory_order_relaxed);
  for (int i = 0; i < 2; i++) {
    behind_reused = i; // RACE
    reused = 1;
  }
  return arg;
}
THREAD(reads) {
  long sum = 0;
  IF_SET(weak, memory_order_relaxed) sum += behind_weak; // RACE
  IF_SET(misplaced, memory_order_acquire) sum += behind_misplaced; // RACE
  IF_SET(preset, memory_order_acquire) sum += behind_preset; // RACE
  IF_SET(ready, memory_order_acquire) sum += behind_ready; // SAFE
  IF_SET(late, memory_order_acquire) sum += behind_late; // RACE
  if (rand()) either = 1;
  IF_SET(either, memory_order_acquire) sum += behind_either; // RACE
  IF_SET(reused, memory_order_acquire) sum += behind_reused; // RACE
  return (void *)sum;
}
MUTEX(m);
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
static int done, unguarded, behind_done, behind_unguarded, unseen;
THREAD(finishes) {
  behind_unguarded = 1; // RACE
  unguarded = 1; // RACE
  behind_done = 1; // SAFE
  unseen = 1; // RACE
  lock(&m); done = 1; pthread_cond_signal(&changed); unlock(&m);
  return arg;
}
THREAD(waits) {
  lock(&m);
  if (unguarded) behind_unguarded++; // RACE
  if (!done) unseen++; // RACE
  while (!done) pthread_cond_wait(&changed, &m);
  unlock(&m);
  behind_done++; // SAFE
  return arg;
}
struct parcel { atomic_int sent; int weight; };
THREAD(sends) { struct parcel *parcel = arg; parcel->weight = 1; parcel->sent = 1; return arg; } // SAFE
THREAD(sends_unset) { struct parcel *parcel = arg; parcel->weight = 1; parcel->sent = 1; return arg; } // RACE
int main(void) {
  pthread_t sender;
  struct parcel cleared = { 0 }, *unset = malloc(sizeof *unset);
  start(&sender, sends, &cleared); start(&sender, sends_unset, unset);
  if (cleared.sent) cleared.weight++; // SAFE
  if (unset->sent) unset->weight++; // RACE
  pthread_t a, b, c, d;
  start(&a, sets, NULL); start(&b, reads, NULL); start(&c, finishes, NULL); start(&d, waits, NULL);
  pthread_exit(NULL);
}
