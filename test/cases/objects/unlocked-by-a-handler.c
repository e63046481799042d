// A signal handler releases the lock of the object that its thread is working on.
#include <assert.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>

struct slot { pthread_mutex_t lock; int taken; };
static struct slot slots[64];
static __thread struct slot *volatile mine;

static void give_up(int number) {
  if (mine) pthread_mutex_unlock(&mine->lock);
}
static void *work(void *arg) {
  struct slot *s = &slots[rand() % 64];
  pthread_mutex_lock(&s->lock);
  mine = s;
  s->taken++;
  assert(s->taken == 1); // FAILS
  s->taken--;
  return arg;
}
int main(void) {
  signal(SIGINT, give_up);
  pthread_t t;
  while (rand()) pthread_create(&t, 0, work, 0);
}
