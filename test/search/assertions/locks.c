// What each kind of lock answers.
#define _GNU_SOURCE
#include <errno.h>
#include <pthread.h>
#include <semaphore.h>
#include <time.h>

void check(int);

pthread_mutex_t plain = PTHREAD_MUTEX_INITIALIZER, nested = PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP, careful;
pthread_rwlock_t table = PTHREAD_RWLOCK_INITIALIZER;
pthread_spinlock_t spin;
sem_t tokens;

static void *rival(void *unused) {
  struct timespec deadline;
  clock_gettime(CLOCK_REALTIME, &deadline);
  check(pthread_mutex_trylock(&nested) == EBUSY); // HOLDS
  check(pthread_mutex_timedlock(&plain, &deadline) == ETIMEDOUT); // HOLDS
  check(pthread_mutex_unlock(&careful) == EPERM); // HOLDS
  check(pthread_spin_trylock(&spin) == EBUSY); // HOLDS
  check(pthread_rwlock_trywrlock(&table) == EBUSY && pthread_rwlock_tryrdlock(&table) == 0); // HOLDS
  return 0;
}

int main(void) {
  pthread_mutexattr_t kind;
  pthread_mutexattr_init(&kind);
  pthread_mutexattr_settype(&kind, PTHREAD_MUTEX_ERRORCHECK);
  pthread_mutex_init(&careful, &kind);
  check(pthread_mutex_lock(&careful) == 0 && pthread_mutex_lock(&careful) == EDEADLK); // HOLDS
  check(pthread_mutex_lock(&nested) == 0 && pthread_mutex_trylock(&nested) == 0); // HOLDS
  pthread_mutex_unlock(&nested);
  check(pthread_mutex_lock(&plain) == 0 && pthread_mutex_trylock(&plain) == EBUSY); // HOLDS
  pthread_spin_init(&spin, 0);
  pthread_spin_lock(&spin);
  pthread_rwlock_rdlock(&table);
  sem_init(&tokens, 0, 1);
  check(sem_trywait(&tokens) == 0 && sem_trywait(&tokens) == -1 && errno == EAGAIN); // HOLDS
  pthread_t t;
  pthread_create(&t, 0, rival, 0);
  pthread_join(t, 0);
  check(0); // FAILS
}
