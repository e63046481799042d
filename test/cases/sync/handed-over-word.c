// The next holder of a lock word sees what the last one wrote.
#include <assert.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdatomic.h>
#include <stdlib.h>

atomic_int word;
sem_t token;
int under_word, under_token;

static void take(void) {
  int expected = 0;
  while (!atomic_compare_exchange_strong(&word, &expected, 1)) expected = 0;
}
void *writer(void *arg) {
  take();
  under_word = 1;
  word = 0;
  sem_wait(&token);
  under_token = 1;
  sem_post(&token);
  return 0;
}
int main(void) {
  pthread_t t;
  sem_init(&token, 0, 1);
  pthread_create(&t, 0, writer, 0);
  if (rand() % 2) {
    take();
    assert(under_word == 0); // FAILS
  } else {
    sem_wait(&token);
    assert(under_token == 0); // FAILS
  }
  return 0;
}
