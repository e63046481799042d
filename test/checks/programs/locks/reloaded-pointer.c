// A lock that is named through memory is the same only while nobody changes that memory.
#include "../prelude.h"

struct box { pthread_mutex_t guard; int count; };
MUTEX(outer);
static struct box *make(void) { struct box *box = calloc(1, sizeof *box); if (!box) abort(); return box; }
static struct box *steady, *swapped, *guarded, *gap, *replaced, *pool[4][2];
THREAD(use_steady) {
  lock(&steady->guard);
  steady->count++; // SAFE
  unlock(&steady->guard); // SAFE
  return arg;
}
THREAD(use_swapped) {
  lock(&swapped->guard);
  swapped->count++; // RACE
  unlock(&swapped->guard); // MISUSE
  swapped = pool[0][rand() % 2]; // RACE
  return arg;
}
THREAD(use_guarded) {
  lock(&outer);
  lock(&guarded->guard);
  unlock(&guarded->guard); // SAFE
  guarded = pool[1][rand() % 2]; // SAFE
  unlock(&outer);
  return arg;
}
MUTEX(gate);
THREAD(use_across_a_gap) {
  lock(&gate);
  gap = pool[2][rand() % 2];
  pthread_mutex_t *held = &gap->guard;
  if (pthread_mutex_trylock(&gap->guard)) { unlock(&gate); return arg; }
  unlock(&gate);
  lock(&gate);
  struct box *now = gap;
  unlock(&gate);
  now->count++; // RACE
  unlock(held);
  return arg;
}
static void replace(struct box **slot) { *slot = pool[3][rand() % 2]; }
THREAD(use_replaced) {
  struct box *mine = pool[3][rand() % 2];
  lock(&mine->guard);
  replace(&mine);
  mine->count++; // RACE
  unlock(&mine->guard); // MISUSE
  return arg;
}
int main(void) {
  steady = rand() ? make() : make();
  for (int i = 0; i < 2; i++) pool[0][i] = make(), pool[1][i] = make(), pool[2][i] = make(), pool[3][i] = make();
  swapped = pool[0][0], guarded = pool[1][0], replaced = pool[3][0];
  BOTH(use_steady, use_steady, NULL); BOTH(use_swapped, use_swapped, NULL); BOTH(use_guarded, use_guarded, NULL);
  BOTH(use_across_a_gap, use_across_a_gap, NULL); BOTH(use_replaced, use_replaced, NULL);
}
