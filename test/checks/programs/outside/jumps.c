// A long jump leaves a section without its unlock, or comes back into one without its lock.
#include "../prelude.h"

MUTEX(left); MUTEX(entered); MUTEX(tidy);
static int inside, guarded;
static void fail(jmp_buf to) { if (rand()) longjmp(to, 1); }
THREAD(leaves) {
  jmp_buf out;
  if (setjmp(out)) return arg;
  lock(&left); // MISUSE
  fail(out);
  unlock(&left);
  return arg;
}
THREAD(comes_back) {
  jmp_buf again;
  lock(&entered);
  setjmp(again);
  inside++; // RACE
  unlock(&entered); // MISUSE
  fail(again);
  return arg;
}
THREAD(stays_inside) {
  lock(&tidy);
  guarded++; // SAFE
  unlock(&tidy); // SAFE
  return arg;
}
int main(void) { BOTH(leaves, comes_back, NULL); BOTH(comes_back, comes_back, NULL); BOTH(stays_inside, stays_inside, NULL); }
