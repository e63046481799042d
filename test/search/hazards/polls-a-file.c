// The loop ends when someone outside makes a file.
#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>
static pthread_mutex_t m = PTHREAD_MUTEX_INITIALIZER; static int n;
static void *work(void *a) { pthread_mutex_lock(&m); n++; pthread_mutex_unlock(&m); return 0; }
int main(void) { pthread_t t; pthread_create(&t, 0, work, 0);
  while (access("/tmp/stop", F_OK) != 0) sleep(1);
  pthread_join(t, 0); }
