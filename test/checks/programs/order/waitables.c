// Semaphores, barriers and once.
#include "../prelude.h"

static sem_t posted, spare, binary, generous;
static int behind_post, behind_spare, in_binary, in_generous;
THREAD(posts) {
  behind_post = 1; // SAFE
  behind_spare = 1; // RACE
  sem_post(&posted); sem_post(&spare);
  return arg;
}
THREAD(takes) {
  sem_wait(&spare);
  behind_spare++; // RACE
  sem_wait(&posted);
  behind_post++; // SAFE
  return arg;
}
THREAD(excludes) {
  sem_wait(&binary);
  in_binary++; // SAFE
  sem_post(&binary);
  sem_post(&generous);
  sem_wait(&generous);
  in_generous++; // RACE
  sem_post(&generous);
  return arg;
}
static sem_t single, crowd;
static int in_single;
THREAD(posts_either) {
  sem_post(rand() ? &single : &crowd);
  sem_wait(&single);
  in_single++; // RACE
  sem_post(&single);
  return arg;
}
static pthread_barrier_t all, some;
static int before_all, before_some, between;
THREAD(arrives) {
  before_all = 1; // SAFE
  pthread_barrier_wait(&all);
  between = 1; // RACE
  pthread_barrier_wait(&all);
  return arg;
}
THREAD(leaves) {
  pthread_barrier_wait(&all);
  before_all++; // SAFE
  between++; // RACE
  pthread_barrier_wait(&all);
  return arg;
}
THREAD(dawdles) { before_some = 1; pthread_barrier_wait(&some); return arg; } // RACE
THREAD(hurries) { pthread_barrier_wait(&some); return before_some ? arg : NULL; } // RACE
static pthread_once_t once = PTHREAD_ONCE_INIT, first = PTHREAD_ONCE_INIT, second = PTHREAD_ONCE_INIT;
static int table, peeked, doubled;
static void set_up(void) {
  table = 1; // SAFE
  peeked = 1; // RACE
}
static void count(void) { doubled++; } // RACE
THREAD(uses) {
  long sum = peeked; // RACE
  pthread_once(&once, set_up);
  pthread_once(rand() ? &first : &second, count);
  return (void *)(sum + table); // SAFE
}
int main(void) {
  sem_init(&posted, 0, 0); sem_init(&spare, 0, 1); sem_init(&binary, 0, 1); sem_init(&generous, 0, 1);
  pthread_barrier_init(&all, NULL, 2); pthread_barrier_init(&some, NULL, 2);
  BOTH(posts, takes, NULL); BOTH(excludes, excludes, NULL); BOTH(arrives, leaves, NULL); BOTH(uses, uses, NULL);
  sem_init(&single, 0, 1); sem_init(&crowd, 0, 5);
  BOTH(posts_either, posts_either, NULL);
  pthread_t third;
  start(&third, dawdles, NULL); BOTH(hurries, hurries, NULL);
}
