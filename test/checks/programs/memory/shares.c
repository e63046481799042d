// The argument or the slot that each thread of a loop has to itself.
#include "../prelude.h"

struct job { int input, output; };
static struct job jobs[9], spills[9], rounds[9], tardy[9], halves[9];
static int by_number[9], by_half[9];
THREAD(own_slot) { struct job *job = arg; job->output = job->input; return arg; } // SAFE
THREAD(own_block) { struct job *job = arg; job->output = job->input; free(job); return NULL; } // SAFE
THREAD(own_number) { by_number[(int)(intptr_t)arg]++; return arg; } // SAFE
THREAD(half_number) { by_half[(intptr_t)arg / 2]++; return arg; } // RACE
THREAD(spills_over) { struct job *job = arg; job[0].output = job[1].output; return arg; } // RACE
THREAD(each_round) { ((struct job *)arg)->output++; return arg; } // RACE
THREAD(reads_tardy) { return ((struct job *)arg)->input ? arg : NULL; } // RACE
THREAD(shares_slot) { ((struct job *)arg)->output++; return arg; } // RACE
THREAD(shares_block) { ((struct job *)arg)->output++; return arg; } // RACE
THREAD(reads_counter) { return *(int *)arg ? arg : NULL; } // RACE
#define EACH for (int i = 0; i < 8; i++)
int main(void) {
  pthread_t t;
  EACH { jobs[i].input = i; start(&t, own_slot, &jobs[i]); } // SAFE
  EACH { struct job *job = malloc(sizeof *job); if (!job) abort(); job->input = i; start(&t, own_block, job); } // SAFE
  EACH start(&t, own_number, (void *)(intptr_t)i);
  EACH start(&t, half_number, (void *)(intptr_t)i);
  EACH start(&t, spills_over, &spills[i]);
  for (int round = 0; round < 2; round++) EACH start(&t, each_round, &rounds[i]);
  EACH { start(&t, reads_tardy, &tardy[i]); tardy[i].input = i; } // RACE
  EACH start(&t, shares_slot, &halves[i / 2]);
  struct job *one = calloc(1, sizeof *one);
  EACH start(&t, shares_block, one);
  EACH start(&t, reads_counter, &i); // RACE
  pthread_exit(NULL);
}
