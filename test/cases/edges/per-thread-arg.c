// Each thread's malloc'd argument holds what its creator put there.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>
struct a {
  int id;
};
static void *w(void *p) {
  struct a *a = p;
  assert(a->id >= 0); // HOLDS
  free(a);
  return 0;
}
int main(int c, char **v) {
  for (int i = 0; i < c; i++) {
    pthread_t t;
    struct a *a = malloc(sizeof *a);
    if (!a)
      return 1;
    a->id = i;
    pthread_create(&t, 0, w, a);
    pthread_detach(t);
  }
  pthread_exit(0);
}
