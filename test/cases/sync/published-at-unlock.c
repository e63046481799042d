// What a section leaves behind is seen by the next one.
#include <assert.h>
#include <pthread.h>

pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
int ready, data;

void *writer(void *arg) {
  pthread_mutex_lock(&lock);
  ready = 1;
  data = 5;
  pthread_mutex_unlock(&lock);
  return 0;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, writer, 0);
  pthread_mutex_lock(&lock);
  if (ready) assert(data == 5); // HOLDS
  assert(data == 0); // FAILS
  pthread_mutex_unlock(&lock);
  return 0;
}
