// A block is known exactly only until another thread can find it, by whichever way.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

struct job { int early, inner, copied, numbered, cleared; };
struct box { struct job *job; };
static struct job *latest;
static struct box *boxed, copy;
static long number;

static void *look(void *arg) {
  struct job *a = latest, *b = boxed ? boxed->job : NULL, *c = copy.job, *d = (struct job *)number;
  if (a) assert(a->early == 1); // HOLDS
  if (b) assert(b->inner == 1); // FAILS
  if (c) assert(c->copied == 1); // FAILS
  if (d) assert(d->numbered == 1); // FAILS
  if (a) assert(a->cleared == 1); // FAILS
  return arg;
}
static struct job *job_new(void) {
  struct job *job = calloc(1, sizeof *job);
  if (!job) abort();
  job->early = job->cleared = 1;
  return job;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, look, 0);
  while (rand()) {
    struct job *job = job_new();
    struct box *box = calloc(1, sizeof *box), local;
    if (!box) abort();
    box->job = job;
    boxed = box;
    job->inner = 1;

    struct job *second = local.job = job_new();
    memcpy(&copy, &local, sizeof copy);
    second->copied = 1;

    struct job *third = job_new();
    number = (long)third;
    third->numbered = 1;

    struct job *fourth = job_new(), *alias = rand() ? fourth : job_new();
    alias->cleared = 0;
    latest = fourth;
  }
}
