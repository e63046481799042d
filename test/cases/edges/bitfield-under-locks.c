// Two locks do not keep stores to adjacent bit-fields apart. One lock does, and so does a member in between.
#include <assert.h>
#include <pthread.h>
static struct { unsigned a : 1, b : 3; } split, joint;
static struct { unsigned a : 1, : 0, b : 3; } apart;
static pthread_mutex_t first = PTHREAD_MUTEX_INITIALIZER, second = PTHREAD_MUTEX_INITIALIZER;
static void *worker(void *arg) {
  pthread_mutex_lock(&second);
  split.b = 5;
  apart.b = 5;
  pthread_mutex_unlock(&second);
  pthread_mutex_lock(&first);
  joint.b = 5;
  pthread_mutex_unlock(&first);
  return arg;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, worker, 0);
  pthread_mutex_lock(&first);
  joint.a = split.a = apart.a = 1;
  assert(joint.a == 1); // HOLDS
  assert(apart.a == 1); // HOLDS
  pthread_mutex_unlock(&first);
  pthread_join(t, 0);
  assert(split.b == 0 || split.b == 5); // HOLDS
  assert(split.b == 5); // FAILS
}
