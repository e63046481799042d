// No run goes on past undefined behaviour.
#include <limits.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void check(int);

pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
struct { int items[2], after; } record;
int zero, most = INT_MAX, least = INT_MIN, sink;

static int *dangling(void) { int gone = 1; int *address = &gone; return address; }
static void *nothing(void *unused) { return 0; }

int main(void) {
  int *block = calloc(2, sizeof *block);
  pthread_t t;
  switch (rand() % 22) {
    case 0: sink = block[2]; break;
    case 1: sink = block[-1]; break;
    case 2: free(block); sink = *block; break;
    case 3: free(block); free(block); break;
    case 4: free(block + 1); break;
    case 5: sink = *dangling(); break;
    case 6: record.items[zero + 2] = 1; break;
    case 7: sink = most + 1; break;
    case 8: sink = 1 / zero; break;
    case 9: sink = least % (zero - 1); break;
    case 10: sink = 1 << (zero + 32); break;
    case 11: sink = 1 << (zero - 1); break;
    case 12: *(char *)"literal" = 0; break;
    case 13: sink = *(int *)(long)zero; break;
    case 14: pthread_mutex_unlock(&lock); break;
    case 15: pthread_mutex_destroy(&lock); pthread_mutex_lock(&lock); break;
    case 16: pthread_mutex_lock(malloc(sizeof lock)); break;
    case 17: pthread_create(&t, 0, nothing, 0); pthread_join(t, 0); pthread_join(t, 0); break;
    case 18: pthread_create(&t, 0, nothing, 0); pthread_detach(t); pthread_join(t, 0); break;
    case 19: memcpy(block, (char *)block + 1, 4); break;
    case 20: printf("%s", (char *)memset(block, 'a', 8)); break;
    default: check(0); return 0; // FAILS
  }
  check(0); // UNDEFINED
}
