// One of many blocks keeps its value while a lock keeps every writer out, or while no other thread can have it.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>
struct job { int state, racy; };
static struct job *jobs[64];
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;

static void *meddle(void *arg) {
  struct job *job = jobs[rand() % 64];
  if (!job) return 0;
  job->racy = rand();
  pthread_mutex_lock(&lock);
  job->state = rand();
  pthread_mutex_unlock(&lock);
  return 0;
}

static void set(int *member) { *member = 9; }

int main(void) {
  while (rand()) {
    pthread_t thread;
    pthread_create(&thread, 0, meddle, 0);
    struct job *job = malloc(sizeof *job);
    if (!job) return 1;
    set(&job->racy);
    assert(job->racy == 9); // HOLDS
    jobs[rand() % 64] = job;
    if (rand())
      assert(job->racy == 9); // FAILS

    pthread_mutex_lock(&lock);
    job->state = job->racy = 1;
    assert(job->state == 1); // HOLDS
    if (rand())
      assert(job->racy == 1); // FAILS
    pthread_cond_wait(&changed, &lock);
    assert(job->state == 1); // FAILS
    pthread_mutex_unlock(&lock);
  }
}
