// A thread runs on the stack that it was given, and writes it at any time.
#include <assert.h>
#include <pthread.h>
#include <stdatomic.h>
static _Alignas(4096) unsigned long st[32768];
static atomic_int go;
static void *w(void *a) {
  while (!go) {
  }
  volatile char b[200000];
  for (int i = 0; i < 200000; i++)
    b[i] = 1;
  return 0;
}
int main(void) {
  pthread_attr_t a;
  pthread_t t;
  pthread_attr_init(&a);
  pthread_attr_setstack(&a, st, sizeof st);
  pthread_create(&t, &a, w, 0);
  st[16384] = 0;
  go = 1;
  pthread_join(t, 0);
  assert(st[16384] == 0); // FAILS
}
