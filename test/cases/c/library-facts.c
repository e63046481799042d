// A pure function repeats its result, and the system has at least one processor.
#include <arpa/inet.h>
#include <assert.h>
#include <stdlib.h>
#include <unistd.h>
int main(void) {
  unsigned word = rand(), other = rand();
  if (ntohl(word) < 10) {
    assert(ntohl(word) < 10); // HOLDS
    assert(ntohl(other) < 10); // FAILS
  }
  assert(__builtin_popcount(word) <= 32); // HOLDS
  assert(sysconf(_SC_NPROCESSORS_ONLN) != 0); // HOLDS
  assert(sysconf(_SC_AIO_PRIO_DELTA_MAX) != 0); // FAILS
}
