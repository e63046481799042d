// Without `main`, any number of threads call what is exported, in any order.
#include "../prelude.h"

MUTEX(m); MUTEX(split); MUTEX(a); MUTEX(b);
static int guarded, bare;
void count(void) {
  lock(&m); // SAFE
  guarded++; // SAFE
  unlock(&m); // SAFE
  bare++; // RACE
}
void set(int *theirs) { *theirs = 1; } // RACE
void begin(void) { lock(&split); } // MISUSE
void end(void) { unlock(&split); } // MISUSE
void forwards(void) { lock(&a); lock(&b); unlock(&b); unlock(&a); } // DEADLOCK
void backwards(void) { lock(&b); lock(&a); unlock(&a); unlock(&b); } // DEADLOCK
