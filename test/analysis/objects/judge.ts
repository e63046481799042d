import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { HEADERS } from '../../soundness/print.js';
import { readPrograms } from '../../soundness/read.js';
import { proofsOf } from '../proofs.js';
import { generate } from './generate.js';

/** Threads are coroutines that switch at random. A run is given up at a deadlock, or at an unlock of another's mutex. */
const NATIVE = `#include <pthread.h>
#include <semaphore.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <ucontext.h>
static ucontext_t driver, contexts[8];
static char stacks[8][1 << 16], failed[9999], ended[8];
static int current, started, steps, rate;
static void *(*routines[8])(void *);
static void pass(void) { swapcontext(&contexts[current], &driver); }
static void give_up(void) { steps = 9999; pass(); }
static void run_routine(void) { routines[current](0); ended[current] = 1; }
static int start(void *(*routine)(void *)) {
  ucontext_t *context = &contexts[started];
  getcontext(context);
  context->uc_stack = (stack_t){.ss_sp = stacks[started], .ss_size = sizeof *stacks};
  context->uc_link = &driver;
  makecontext(context, run_routine, 0);
  routines[started] = routine;
  ended[started] = 0;
  return started++;
}
static int try(int *owner) { return *owner ? 16 : (*owner = current + 1, 0); }
static void take(int *owner) { while (try(owner)) pass(); }
static void give(int *owner) { if (*owner != current + 1) give_up(); *owner = 0; }
static void *program(), reset(void);
int main(void) {
  for (int run = 0; run < 400; run++) {
    reset();
    started = steps = 0;
    rate = 2 + run % 7;
    for (start(program); !ended[0] && steps++ < 400;)
      if (!ended[current = rand() % started]) swapcontext(&driver, &contexts[current]);
  }
  for (int line = 0; line < 9999; line++) if (failed[line]) printf("%d ", line);
}
#define check(condition) (failed[__LINE__] |= !(condition))
#define pthread_create(handle, attributes, routine, argument) (*(handle) = start(routine))
#define pthread_join(handle, result) ({ while (!ended[handle]) pass(); })
#define pthread_mutex_lock(mutex) take((int *)(mutex))
#define pthread_mutex_trylock(mutex) try((int *)(mutex))
#define pthread_mutex_unlock(mutex) give((int *)(mutex))
#define sem_init(semaphore, shared, value) (*(int *)(semaphore) = (value))
#define sem_wait(semaphore) ({ while (!*(int *)(semaphore)) pass(); --*(int *)(semaphore); })
#define sem_post(semaphore) (++*(int *)(semaphore))
#define malloc(bytes) memset(malloc(bytes), 1, bytes)
#define STEP if (rand() % rate == 0) pass()
#line ${HEADERS.split('\n').length}
`;

const RESET = `static void reset(void) {
${['table', 'kept', 'pool', 'global', 'counting', 'count', 'used', 'inside'].map((name) => `memset(&${name}, 0, sizeof ${name});`).join('\n')}
}`;

function linesThatFail(text: string) {
  const cwd = mkdtempSync(path.join(tmpdir(), 'threadproof-'));
  try {
    writeFileSync(path.join(cwd, 'main.c'), NATIVE + text.replace('int main(void)', 'static void *program()') + RESET);
    execFileSync('gcc', ['-w', 'main.c', '-o', 'main'], { cwd });
    return new Set(execFileSync('./main', { cwd, encoding: 'utf8' }).split(' ').map(Number));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Holds the proofs on the program of `seed` against the failures that compiling and running it shows. */
export async function judgeSeed(seed: number) {
  const generated = generate(seed);
  const text = generated.replaceAll('STEP; ', '');
  const [program] = await readPrograms([text]);
  const failing = linesThatFail(generated);
  const proofs = proofsOf(program, { singly: seed % 4 === 0, without: ['fixpoint', 'local'] });
  const outcomes = proofs.map(({ line, proved }) => ({ line, proved, fails: failing.has(line) }));
  const falseProofs = outcomes.flatMap(({ line, fails, proved }) => (fails && proved ? line : []));
  return { text: HEADERS + text, outcomes, falseProofs };
}
