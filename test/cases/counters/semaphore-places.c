// A semaphore of three admits three, however many threads there are, if each leaves the count before it gives its place back.
#include <assert.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdatomic.h>
#include <stdlib.h>

static sem_t places;
static atomic_int inside, lingering;

static void *visit(void *arg) {
  sem_wait(&places);
  lingering++;
  int present = ++inside;
  assert(present <= 3); // HOLDS
  if (rand()) assert(present <= 2); // FAILS
  if (rand()) assert(lingering <= 3); // FAILS
  inside--;
  sem_post(&places);
  lingering--;
  return arg;
}
int main(void) {
  pthread_t t;
  sem_init(&places, 0, 3);
  while (rand()) pthread_create(&t, 0, visit, 0);
}
