// Threads whose output is the same on every schedule.
#define _GNU_SOURCE
#include <errno.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <threads.h>
#include <time.h>
#include <unistd.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER, careful;
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
static pthread_rwlock_t table = PTHREAD_RWLOCK_INITIALIZER;
static pthread_once_t once = PTHREAD_ONCE_INIT;
static pthread_spinlock_t spin;
static pthread_barrier_t gate;
static pthread_key_t key;
static sem_t ready;
static mtx_t standard;
static int turn, total, ends[2];
static _Thread_local int mine = 5;

static void drop(void *value) { printf("drop %ld\n", (long)value); }
static void set_up(void) { pthread_key_create(&key, drop); }
static void release(void *mutex) { printf("cleanup %d\n", pthread_mutex_unlock(mutex)); }

static void *take_turn(void *argument) {
  long me = (long)argument;
  pthread_once(&once, set_up);
  pthread_barrier_wait(&gate);
  pthread_mutex_lock(&lock);
  while (turn != me) pthread_cond_wait(&changed, &lock);
  printf("turn %d %d\n", turn++, mine++);
  pthread_cond_broadcast(&changed);
  pthread_mutex_unlock(&lock);
  pthread_spin_lock(&spin);
  total += me;
  pthread_spin_unlock(&spin);
  pthread_exit((void *)(me * 10));
}

static void *wait_for_ever(void *unused) {
  pthread_setspecific(key, (void *)7);
  pthread_mutex_lock(&careful);
  pthread_cleanup_push(release, &careful);
  sem_post(&ready);
  for (;;) pthread_cond_wait(&changed, &careful);
  pthread_cleanup_pop(0);
}

static int flood(void *unused) {
  char *block = calloc(200000, 1);
  int written = write(ends[1], block, 200000);
  close(ends[1]);
  return mtx_trylock(&standard) == thrd_busy ? written : -1;
}

int main(void) {
  pthread_t threads[3];
  pthread_attr_t attributes;
  pthread_mutexattr_t kind;
  void *result;
  size_t stack;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, 1 << 20);
  pthread_attr_getstacksize(&attributes, &stack);
  pthread_barrier_init(&gate, 0, 3);
  pthread_spin_init(&spin, 0);
  for (long i = 2; i >= 0; i--) pthread_create(&threads[i], &attributes, take_turn, (void *)i);
  pthread_attr_destroy(&attributes);
  long sum = 0;
  for (int i = 0; i < 3; i++) pthread_join(threads[i], &result), sum += (long)result;
  printf("%ld %d %zu %d\n", sum, total, stack, pthread_barrier_destroy(&gate));

  pthread_mutexattr_init(&kind);
  pthread_mutexattr_settype(&kind, PTHREAD_MUTEX_ERRORCHECK);
  pthread_mutex_init(&careful, &kind);
  sem_init(&ready, 0, 0);
  pthread_create(&threads[0], 0, wait_for_ever, 0);
  sem_wait(&ready);
  pthread_cancel(threads[0]);
  pthread_join(threads[0], &result);
  printf("%d %d %d\n", result == PTHREAD_CANCELED, pthread_mutex_unlock(&careful), sem_trywait(&ready));

  struct timespec past = {1, 0}, bad = {0, -1};
  pthread_mutex_lock(&lock);
  printf("%d ", pthread_cond_timedwait(&changed, &lock, &past));
  printf("%d %d ", pthread_cond_timedwait(&changed, &lock, &bad), lock.__data.__owner == gettid());
  printf("%d\n", pthread_mutex_trylock(&lock));
  pthread_mutex_unlock(&lock);
  printf("%d\n", memcmp(&lock, &(pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER, sizeof lock));
  pthread_rwlock_rdlock(&table);
  printf("%d %d\n", pthread_rwlock_trywrlock(&table), sem_timedwait(&ready, &past));
  pthread_rwlock_unlock(&table);
  pthread_rwlock_wrlock(&table);
  printf("%d\n", pthread_rwlock_rdlock(&table));

  thrd_t writer;
  char buffer[5000];
  int written;
  long received = 0;
  pipe(ends);
  mtx_init(&standard, mtx_plain);
  mtx_lock(&standard);
  thrd_create(&writer, flood, 0);
  for (long count; (count = read(ends[0], buffer, sizeof buffer)) > 0;) received += count;
  thrd_join(writer, &written);
  printf("%d %ld %d %d\n", written, received, pthread_cond_destroy(&changed), pthread_mutex_destroy(&lock));
}
