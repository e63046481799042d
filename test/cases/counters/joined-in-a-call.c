// Recursion keeps the function with the join from being inlined. The joined thread's share must not get lost.
#include <assert.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

static atomic_int total;
static pthread_t worker;

static void *count(void *arg) {
  for (int i = 0; i < 1000; i++) total++;
  return arg;
}
static void wait_for(int depth) {
  if (depth > 0) wait_for(depth - 1);
  else pthread_join(worker, 0);
}
int main(void) {
  pthread_create(&worker, 0, count, 0);
  wait_for(rand() % 3);
  assert(total == 0); // FAILS
}
