// A value that its reader has overwritten cannot be read again.
#include <assert.h>
#include <pthread.h>

int s;

void *writer(void *arg) { s = 10; return 0; }
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, writer, 0);
  int first = s;
  s = first + 5;
  int second = s;
  assert(first != 10 || second == 15); // HOLDS
  assert(second == first + 5); // FAILS
  return 0;
}
