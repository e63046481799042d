// Two accounts are locked at once, and may be the same one. Accounts are filled in through their table, before any thread starts.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

struct account { pthread_mutex_t lock; int balance, marked; };
static struct account *accounts[100];

static void *pay(void *arg) {
  int i = rand() % 100, j = rand() % 100, amount = rand() % 50;
  struct account *from = accounts[i], *to = accounts[j];
  pthread_mutex_lock(&from->lock);
  if (i != j) pthread_mutex_lock(&to->lock);
  from->marked = 1;
  if (from->balance >= amount) from->balance -= amount;
  assert(from->balance >= 0); // HOLDS
  assert(!to->marked); // FAILS
  from->marked = 0;
  if (i != j) pthread_mutex_unlock(&to->lock);
  pthread_mutex_unlock(&from->lock);
  return arg;
}
int main(void) {
  for (int i = 0; i < 100; i++) {
    accounts[i] = malloc(sizeof *accounts[i]);
    if (!accounts[i]) return 1;
    pthread_mutex_init(&accounts[i]->lock, 0);
    accounts[i]->balance = 100;
    accounts[i]->marked = 0;
  }
  pthread_t t;
  while (rand()) pthread_create(&t, 0, pay, 0);
}
