// A callback may release its caller's lock for a while, though nothing else that it does matters.
#include <assert.h>
#include <pthread.h>
#include <search.h>
#include <stdlib.h>
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static int value, values[100];

static int pause_a_little(const void *a, const void *b) {
  pthread_mutex_unlock(&lock);
  pthread_mutex_lock(&lock);
  return 0;
}

static void *change(void *index) {
  pthread_mutex_lock(&lock);
  value = values[(long)index] = 2;
  pthread_mutex_unlock(&lock);
  return 0;
}

int main(void) {
  pthread_t thread;
  long index = rand() % 100;
  size_t count = 1;
  pthread_mutex_lock(&lock);
  pthread_create(&thread, 0, change, (void *)index);
  value = values[index] = 1;
  lfind("", "", &count, 1, pause_a_little);
  if (rand())
    assert(value == 1); // FAILS
  else
    assert(values[index] == 1); // FAILS
}
