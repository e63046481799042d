// A semaphore that starts at one is a lock, unless a thread that does not hold it posts.
#include <assert.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>

sem_t one, two, shared;
int first, second, third;

void *worker(void *arg) {
  sem_wait(&one);
  assert(first == 0); // HOLDS
  first = 1;
  first = 0;
  sem_post(&one);

  sem_wait(&two);
  if (rand() % 2) assert(second == 0); // FAILS
  second = 1;
  second = 0;
  sem_post(&two);

  sem_wait(&shared);
  assert(third == 0); // FAILS
  third = 1;
  third = 0;
  sem_post(&shared);
  return 0;
}
int main(void) {
  sem_init(&one, 0, 1);
  sem_init(&two, 0, 2);
  sem_init(&shared, 0, 1);
  pthread_t t;
  while (rand() % 3) pthread_create(&t, 0, worker, 0);
  sem_post(&shared);
  pthread_exit(0);
}
