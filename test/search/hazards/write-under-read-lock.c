// Readers do not exclude one another, and a library function's write is an access like any other.
#include <pthread.h>
#include <string.h>
static pthread_rwlock_t lock = PTHREAD_RWLOCK_INITIALIZER;
static char name[16];
static char flags[2];
static void *rename_it(void *arg) {
  pthread_rwlock_rdlock(&lock);
  strcpy(name, "new"); // RACE
  pthread_rwlock_unlock(&lock);
  flags[0] = 1;
  return arg;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, NULL, rename_it, NULL);
  flags[1] = 1;
  pthread_rwlock_rdlock(&lock);
  int first = name[2]; // RACE
  pthread_rwlock_unlock(&lock);
  pthread_join(t, NULL);
  return first;
}
