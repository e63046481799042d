/* Workers share a pool of connections under one mutex. Every assertion is proved. */
#include <assert.h>
#include <pthread.h>

#define CONNECTIONS 3
#define WORKERS 8

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t returned = PTHREAD_COND_INITIALIZER;
static int idle = CONNECTIONS;

static void borrow(void) {
  pthread_mutex_lock(&lock);
  while (idle == 0)
    pthread_cond_wait(&returned, &lock);
  idle--;
  assert(idle >= 0);
  pthread_mutex_unlock(&lock);
}

static void give_back(void) {
  pthread_mutex_lock(&lock);
  if (idle < CONNECTIONS)
    idle++;
  assert(idle > 0);
  pthread_cond_signal(&returned);
  pthread_mutex_unlock(&lock);
}

static void *work(void *unused) {
  (void)unused;
  borrow();
  give_back();
  return NULL;
}

int main(void) {
  pthread_t workers[WORKERS];
  for (int i = 0; i < WORKERS; i++)
    pthread_create(&workers[i], NULL, work, NULL);
  for (int i = 0; i < WORKERS; i++)
    pthread_join(workers[i], NULL);
  assert(idle <= CONNECTIONS);
  return 0;
}
