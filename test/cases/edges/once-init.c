// Past pthread_once, only what its routine left behind is seen.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>
static pthread_once_t o = PTHREAD_ONCE_INIT;
static int *tab;
static void init(void) {
  tab = malloc(40);
  if (!tab)
    abort();
  tab[0] = 7;
}
static void *w(void *a) {
  pthread_once(&o, init);
  assert(tab); // HOLDS
  return 0;
}
int main(int c, char **v) {
  pthread_t t;
  for (int i = 0; i < c; i++)
    pthread_create(&t, 0, w, 0);
  pthread_exit(0);
}
