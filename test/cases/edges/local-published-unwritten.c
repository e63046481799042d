// A member of one of many locals holds any value unless every path writes it before its address is taken.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>
struct waiter { int early, late, sometimes; };
static struct waiter *_Atomic waiting;

static void *wait_here(void *arg) {
  struct waiter self;
  self.early = 1;
  if (rand()) self.sometimes = 1;
  waiting = &self;
  self.late = 1;
  for (;;) {}
}

int main(void) {
  pthread_t thread;
  while (rand()) pthread_create(&thread, 0, wait_here, 0);
  struct waiter *waiter = waiting;
  if (!waiter) return 0;
  assert(waiter->early == 1); // HOLDS
  if (rand())
    assert(waiter->late == 1); // FAILS
  assert(waiter->sometimes == 1); // FAILS
}
