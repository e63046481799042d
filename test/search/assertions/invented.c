// Each of these can be made to fail only by making up a value or an effect.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

void check(int);
int elsewhere(void);
void log(const char *message);
void optional(void) __attribute__((weak));
extern int external;
int ready;
_Alignas(256) char aligned;

int main(void) {
  int unset;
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
    case 8: check((uintptr_t)&aligned % 256 == 0 && (uintptr_t)&ready >> 47 == 0); break; // HOLDS
    case 9: check(fopen("settings", "r") != 0); break; // INVENTED
    case 10: check(printf("a") == 1); break; // HOLDS
    case 11: check(__builtin_log10(half * 2000) == 3); break; // HOLDS
    case 12: check(!optional); break; // INVENTED
    case 13: log("it may set the flag"); check(ready); break; // INVENTED
    default:
      break;
  }
  check(0); // FAILS
}
