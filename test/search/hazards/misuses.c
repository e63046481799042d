// Each kind of misuse, beside the errors that a checking mutex returns.
#define _GNU_SOURCE
#include <pthread.h>
#include <stdlib.h>
static pthread_mutex_t plain = PTHREAD_MUTEX_INITIALIZER, careful = PTHREAD_ERRORCHECK_MUTEX_INITIALIZER_NP;
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
int main(void) {
  pthread_mutex_unlock(&careful);
  pthread_mutex_lock(&careful);
  pthread_mutex_lock(&careful);
  int way = rand() % 3;
  if (way == 0) pthread_cond_wait(&changed, &plain); // MISUSE
  pthread_mutex_lock(&plain); // MISUSE
  if (way == 1) pthread_mutex_lock(&plain); // MISUSE
  else pthread_mutex_destroy(&plain); // MISUSE
}
