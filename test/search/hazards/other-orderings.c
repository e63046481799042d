// Data is handed over through a pipe, a barrier, once, a semaphore and a release sequence.
#include <pthread.h>
#include <semaphore.h>
#include <stdatomic.h>
#include <unistd.h>
static int ends[2], piped, met, made, posted, released;
static pthread_barrier_t gate;
static pthread_once_t once = PTHREAD_ONCE_INIT;
static sem_t ready;
static atomic_int flag;
static void make(void) { made = 1; }
static void *give(void *arg) {
  pthread_once(&once, make);
  met = made;
  pthread_barrier_wait(&gate);
  piped = 1;
  write(ends[1], "", 1);
  posted = 1;
  sem_post(&ready);
  released = 1;
  atomic_store_explicit(&flag, 1, memory_order_release);
  return arg;
}
static void *relay(void *arg) {
  int one = 1;
  while (!atomic_compare_exchange_weak_explicit(&flag, &one, 2, memory_order_relaxed, memory_order_relaxed)) one = 1;
  return arg;
}
int main(void) {
  pthread_t a, b;
  char byte;
  pipe(ends);
  sem_init(&ready, 0, 0);
  pthread_barrier_init(&gate, NULL, 2);
  pthread_create(&a, NULL, give, NULL);
  pthread_create(&b, NULL, relay, NULL);
  pthread_once(&once, make);
  int sum = made;
  pthread_barrier_wait(&gate);
  sum += met;
  read(ends[0], &byte, 1);
  sum += piped;
  sem_wait(&ready);
  sum += posted;
  while (atomic_load_explicit(&flag, memory_order_acquire) != 2) {}
  return sum + released;
}
