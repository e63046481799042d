// Threads that never end do not keep the search from a failure, near or far.
#include <pthread.h>

void check(int);

unsigned ticks;
int total;

static void *tick(void *unused) { for (;;) ticks++; }
static void *hang(void *unused) { for (;;) {} }
static void *add(void *unused) {
  for (int i = 0; i < 1000; i++) total++;
  return 0;
}

int main(void) {
  pthread_t t, adder;
  pthread_create(&t, 0, hang, 0);
  pthread_create(&t, 0, tick, 0);
  check(ticks != 3); // FAILS
  pthread_create(&adder, 0, add, 0);
  add(0);
  pthread_join(adder, 0);
  check(total == 2000); // FAILS
}
