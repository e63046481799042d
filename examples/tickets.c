/* Two clerks sell the last seat. Each access holds the mutex, so there is no data race,
   but the mutex is released between the check and the sale. The assertion is violated. */
#include <assert.h>
#include <pthread.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static int seats = 1;

static int seats_left(void) {
  pthread_mutex_lock(&lock);
  int count = seats;
  pthread_mutex_unlock(&lock);
  return count;
}

static void *clerk(void *unused) {
  (void)unused;
  if (seats_left() > 0) {
    pthread_mutex_lock(&lock);
    seats--;
    assert(seats >= 0);
    pthread_mutex_unlock(&lock);
  }
  return NULL;
}

int main(void) {
  pthread_t first, second;
  pthread_create(&first, NULL, clerk, NULL);
  pthread_create(&second, NULL, clerk, NULL);
  pthread_join(first, NULL);
  pthread_join(second, NULL);
  return 0;
}
