// pthread_key_create writes only its key.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>
static struct {
  pthread_key_t key;
  int ready;
} s = {.ready = 1};
int main(void) {
  for (int i = 0; i < rand(); i++) {
  }
  pthread_key_create(&s.key, 0);
  assert(s.ready == 1); // HOLDS
}
