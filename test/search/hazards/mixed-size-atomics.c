// A ticket lock that is released through half of the word that is acquired.
#include <pthread.h>
static union { unsigned long all; struct { unsigned next, owner; } s; } t; static int x;
static void *work(void *a) { unsigned me = __atomic_fetch_add(&t.all, 1, __ATOMIC_ACQUIRE);
  while (__atomic_load_n(&t.all, __ATOMIC_ACQUIRE) >> 32 != me) ;
  x++;
  __atomic_store_n(&t.s.owner, me + 1, __ATOMIC_RELEASE); return 0; }
int main(void) { pthread_t t; pthread_create(&t, 0, work, 0); work(0); pthread_join(t, 0); }
