// A load that reads the first of two stores precedes the second, and all that follows it.
#include <assert.h>
#include <pthread.h>

int v, later;

void *writer(void *arg) { v = 5; v = 6; later = 1; return 0; }
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, writer, 0);
  int before = later;
  if (v == 5) assert(before == 0); // HOLDS
  return 0;
}
