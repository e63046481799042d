// The run of bit-fields is in a block, spans several bytes, and is also read as a whole.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>
struct job { int id; union { struct { unsigned done : 1, count : 20, state : 4; }; unsigned char bytes[4]; }; };
static void *worker(void *arg) {
  ((struct job *)arg)->done = 1;
  return arg;
}
int main(void) {
  struct job *job = calloc(1, sizeof *job);
  pthread_t t;
  if (!job || pthread_create(&t, 0, worker, job)) return 1;
  job->id = 7;
  job->state = 3;
  assert(job->id == 7); // HOLDS
  assert(job->state == 3); // FAILS
  job->bytes[2] = 9;
  assert(job->bytes[2] == 9); // FAILS
}
