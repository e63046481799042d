// Both threads may find the buffer still there.
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
static char *_Atomic buffer;
static void *clean(void *arg) {
  char *seen = buffer;
  buffer = NULL;
  free(seen); // FREED
  return arg;
}
int main(void) {
  pthread_t t;
  buffer = malloc(8);
  pthread_create(&t, NULL, clean, NULL);
  clean(NULL);
  pthread_join(t, NULL);
}
