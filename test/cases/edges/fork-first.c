// A daemon forks before it has locks or threads, and a helper process only runs a command.
#include <assert.h>
#include <pthread.h>
#include <unistd.h>
static pthread_mutex_t m;
static int inside, done;
static void *worker(void *arg) {
  pthread_mutex_lock(&m);
  inside = 1;
  inside = 0;
  done = 1;
  pthread_mutex_unlock(&m);
  return arg;
}
int main(void) {
  if (fork() > 0) return 0;
  pthread_t t;
  pthread_mutex_init(&m, 0);
  pthread_create(&t, 0, worker, 0);
  pid_t helper = fork();
  if (helper == 0) _exit(execlp("true", "true", (char *)0));
  pthread_mutex_lock(&m);
  assert(!inside); // HOLDS
  pthread_mutex_unlock(&m);
  pthread_join(t, 0);
  assert(done); // HOLDS
}
