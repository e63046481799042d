// A test of a computation tells of the same computation later on, but only while its operands stay as they were.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>
struct buffer { unsigned used, size; };
static struct buffer shared;
static unsigned any(void) { return (unsigned)rand() * rand(); }
static void *grow(void *arg) {
  shared.used = any();
  return arg;
}
static void sums(unsigned used, unsigned more, unsigned size) {
  while (used + more >= size) size += 64;
  assert(used + more < size); // HOLDS
  unsigned end = used + more;
  assert(end < size); // HOLDS
  assert(used < size); // FAILS
  more++;
  assert(used + more < size); // FAILS
}
static void others(unsigned a, unsigned b, unsigned c) {
  if (a * b > 100) return;
  assert(a * b <= 100); // HOLDS
  assert(a * c <= 100); // FAILS
  if (rand()) b = c + 1;
  assert(a * b <= 100); // FAILS
}
static void members(struct buffer *p, struct buffer *q, unsigned more) {
  if (p->used + more > p->size) return;
  assert(p->used + more <= p->size); // HOLDS
  assert(p->used + more == q->used + more); // FAILS
  q->used = any();
  assert(p->used + more <= p->size); // FAILS
}
static void raced(unsigned more) {
  if (shared.used + more > 10) return;
  assert(shared.used + more <= 10); // FAILS
}
static void rounds(unsigned a, unsigned b) {
  if (a * b != 6) return;
  for (; rand(); a++) assert(a * b == 6); // FAILS
}
static int digit(unsigned long n) {
  switch (n % 10) {
  case 0: case 2: case 4: case 6: case 8: return 0;
  case 1: case 3: case 5: case 7: case 9: return 1;
  }
  return 2;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, NULL, grow, NULL);
  struct buffer *all = calloc(100, sizeof *all);
  if (!all) return 1;
  for (int n = rand(); n > 0; n--) all[rand() % 100] = (struct buffer){any(), any()};
  sums(any(), any(), any());
  others(any(), any(), any());
  members(&all[rand() % 100], &all[rand() % 100], any());
  raced(any());
  rounds(any(), any());
  assert(digit(any()) < 2); // HOLDS
}
