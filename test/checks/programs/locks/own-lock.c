// A lock inside the object that it guards, or at the same index.
#include "../prelude.h"

struct box { pthread_mutex_t first, second; int right, mixed, moved, items[4]; struct box *next; int tail[]; };
static struct box *boxes[8];
static void bump(struct box *box) { box->right++; } // SAFE
THREAD(rightly) {
  struct box *box = boxes[rand() % 8];
  lock(&box->first); // SAFE
  bump(box);
  box->items[rand() % 4]++; // SAFE
  box->tail[rand() % 4]++; // SAFE
  box->mixed++; // RACE
  unlock(&box->first); // SAFE
  return arg;
}
THREAD(wrongly) {
  struct box *box = boxes[rand() % 8], *locked = box;
  lock(&box->second);
  box->mixed++; // RACE
  box = box->next;
  box->moved++; // RACE
  unlock(&locked->second); // SAFE
  return arg;
}
static pthread_mutex_t stripes[8];
static int same[8], shifted[9], halved[8], stale[9];
THREAD(by_index) {
  int i = rand() % 8;
  lock(&stripes[i]);
  same[i]++; // SAFE
  shifted[i]++; // RACE
  shifted[i + 1]++; // RACE
  halved[i / 2]++; // RACE
  unlock(&stripes[i]);
  return arg;
}
THREAD(in_a_loop) {
  int i = 0;
  lock(&stripes[i]);
  int held = i;
  for (; i < 8; i++) stale[i]++; // RACE
  unlock(&stripes[held]);
  lock(&stripes[1]);
  stale[1]++; // RACE
  unlock(&stripes[1]);
  return arg;
}
static struct cell { pthread_mutex_t guard; int value, neighbour; } cells[9];
THREAD(next_door) {
  struct cell *cell = &cells[rand() % 8];
  lock(&cell->guard);
  cell->value++; // SAFE
  cell->neighbour++; // RACE
  cell[1].neighbour++; // RACE
  unlock(&cell->guard);
  return arg;
}
int main(void) {
  for (int i = 0; i < 8; i++) if (!(boxes[i] = calloc(1, sizeof(struct box) + 16))) abort();
  for (int i = 0; i < 8; i++) boxes[i]->next = boxes[0];
  BOTH(rightly, rightly, NULL); BOTH(rightly, wrongly, NULL); BOTH(wrongly, wrongly, NULL);
  BOTH(by_index, by_index, NULL); BOTH(in_a_loop, in_a_loop, NULL); BOTH(next_door, next_door, NULL);
}
