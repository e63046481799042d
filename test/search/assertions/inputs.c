// Free inputs take any value in their range, and none outside it.
#include <limits.h>
#include <stdlib.h>

void check(int);
int __VERIFIER_nondet_int(void);
unsigned char __VERIFIER_nondet_uchar(void);
int __VERIFIER_nondet_bool();

long random(void) { return 4; }

int main(int argc, char **argv) {
  switch (rand() % 9) {
    case 0: check(__VERIFIER_nondet_int() != 123456); break; // FAILS
    case 1: check(__VERIFIER_nondet_int() > INT_MIN); break; // FAILS
    case 2: check(__VERIFIER_nondet_uchar() < 255); break; // FAILS
    case 3: check(__VERIFIER_nondet_uchar() <= 255); break; // HOLDS
    case 4: check(__VERIFIER_nondet_bool() <= 1); break; // HOLDS
    case 5: check(rand() >= 0); break; // HOLDS
    case 6: check(random() == 4); break; // HOLDS
    case 7: check(argc < 3); break; // FAILS
    case 8: check(argv[argc] == 0 && argv[argc - 1] != 0); break; // HOLDS
  }
}
