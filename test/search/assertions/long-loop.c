// The failure lies behind a million turns of a loop.
void check(int);

int main(void) {
  unsigned total = 0;
  for (int i = 0; i < 1000000; i++) total = total * 31 + i;
  check(total == 0); // FAILS
}
