// A job is its taker's only if the list no longer has it, and the giver no longer uses it.
#include "../prelude.h"

struct job { struct job *next; int size; };
MUTEX(m);
static struct job *make(void) { struct job *job = calloc(1, sizeof *job); if (!job) abort(); return job; }
#define PUSH(list, job) lock(&m); job->next = list; list = job; unlock(&m)
#define POP(list, job) lock(&m); struct job *job = list; if (job) list = job->next; unlock(&m); if (!job) return arg
static struct job *right, *left_on, *followed, *doubled, *also, *peeked, *pushed_twice;
static void give(struct job *job) { PUSH(right, job); } // SAFE
static struct job *take(void) { void *arg = NULL; POP(right, job); return job; } // SAFE
THREAD(through_helpers) {
  give(make());
  struct job *job = take();
  if (job) job->size++; // SAFE
  free(job); // SAFE
  return arg;
}
THREAD(leaves_it_listed) {
  struct job *made = make();
  PUSH(left_on, made);
  lock(&m); struct job *job = left_on; unlock(&m);
  job->size++; // RACE
  return arg;
}
THREAD(follows_the_link) {
  struct job *one = make(), *two = make();
  PUSH(followed, one); PUSH(followed, two); POP(followed, job);
  job->size++; // RACE
  if (job->next) job->next->size++; // RACE
  return arg;
}
THREAD(keeps_a_copy) {
  struct job *made = make();
  lock(&m); doubled = made; also = made; unlock(&m);
  lock(&m);
  struct job *job;
  if (rand()) job = doubled, doubled = NULL; else job = also, also = NULL;
  unlock(&m);
  if (job) job->size++; // RACE
  return arg;
}
THREAD(takes_after_a_gap) {
  struct job *made = make();
  PUSH(peeked, made);
  lock(&m); struct job *job = peeked; unlock(&m);
  lock(&m); peeked = NULL; unlock(&m);
  if (job) job->size++; // RACE
  return arg;
}
THREAD(pushes_twice) {
  struct job *made = make();
  PUSH(pushed_twice, made); PUSH(pushed_twice, made); POP(pushed_twice, job);
  job->size++; // RACE
  return arg;
}
#define TWICE(routine) BOTH(routine, routine, NULL)
int main(void) {
  TWICE(through_helpers); TWICE(leaves_it_listed); TWICE(follows_the_link); TWICE(keeps_a_copy); TWICE(takes_after_a_gap);
  TWICE(pushes_twice);
}
