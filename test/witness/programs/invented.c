// Each of these can be made to fail only by making up a value or an effect.
#include <setjmp.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

void check(int);
int elsewhere(void);
void log(const char *message);
void optional(void) __attribute__((weak));
extern int external;
int ready, one[1], other[1];
jmp_buf back;

int main(void) {
  int unset, changed = 0;
  double half = 0.5;
  switch (rand() % 15) {
    case 0: check(elsewhere()); break; // INVENTED
    case 1: elsewhere(); check(ready); break; // INVENTED
    case 2: check(external); break; // INVENTED
    case 3: external = 0; check(external); break; // INVENTED
    case 4: check(unset); break; // INVENTED
    case 5: check(*(int *)malloc(4)); break; // INVENTED
    case 6: check(malloc(4) != 0); break; // INVENTED
    case 7: check(half < 1); break; // HOLDS
    case 8: check((uintptr_t)&ready % 64 == 1); break; // INVENTED
    case 9: check(one + 1 == other); break; // INVENTED
    case 10: check(printf("a") == 1); break; // INVENTED
    case 11: read(0, &ready, sizeof ready); check(ready); break; // INVENTED
    case 12: check(!optional); break; // INVENTED
    case 13: log("it may set the flag"); check(ready); break; // INVENTED
    default:
      if (setjmp(back)) check(changed == 2); // INVENTED
      else changed = 1, longjmp(back, 1);
  }
  check(0); // FAILS
}
