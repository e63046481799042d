import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { DECLARATIONS } from './generate.js';

const GLOBALS = ['table', 'kept', 'pool', 'global', 'counting', 'count', 'used', 'inside'];
const FUNCTIONS = ['shift', 'pause_on', 'first', 'second', 'main'];

/**
 * Threads are coroutines that switch at random. A run is given up at a deadlock, or at an unlock of another's mutex.
 * Each stack is entered once by `swapcontext`, and from then on by jumps, which make no system call.
 */
const SCHEDULER = `#include <setjmp.h>
#include <stdio.h>
#include <ucontext.h>
#define pthread_t handle_t
#define pthread_mutex_t mutex_t
${DECLARATIONS}
void srand(unsigned);
static jmp_buf driver, homes[8], paused[8];
static char stacks[8][1 << 16], failed[9999], begun[8], ended[8];
static int current, started, steps, rate;
static void *(*routines[8])(void *);
static void pass(void) { if (!_setjmp(paused[current])) _longjmp(driver, 1); }
static void give_up(void) { steps = 9999; pass(); }
static void inhabit(void) {
  if (_setjmp(homes[current])) { routines[current](0); ended[current] = 1; }
  _longjmp(driver, 1);
}
static void make_stacks(void) {
  for (current = 0; current < 8; current++) {
    ucontext_t context, left;
    getcontext(&context);
    context.uc_stack = (stack_t){.ss_sp = stacks[current], .ss_size = sizeof *stacks};
    makecontext(&context, inhabit, 0);
    if (!_setjmp(driver)) swapcontext(&left, &context);
  }
}
static void resume(void) {
  jmp_buf *where = begun[current] ? &paused[current] : &homes[current];
  begun[current] = 1;
  if (!_setjmp(driver)) _longjmp(*where, 1);
}
static int start(void *(*routine)(void *)) {
  routines[started] = routine;
  begun[started] = ended[started] = 0;
  return started++;
}
static int try(int *owner) { return *owner ? 16 : (*owner = current + 1, 0); }
static void take(int *owner) { while (try(owner)) pass(); }
static void give(int *owner) { if (*owner != current + 1) give_up(); *owner = 0; }
static void step(void) { if (rand() % rate == 0) pass(); }
static void print_failures(int (*program)(void)) {
  srand(1);
  memset(failed, 0, sizeof failed);
  for (int run = 0; run < 400; run++) {
    ${GLOBALS.map((name) => `memset(&${name}, 0, sizeof ${name});`).join('\n')}
    started = steps = 0;
    rate = 2 + run % 7;
    for (start((void *)program); !ended[0] && steps++ < 400;)
      if (!ended[current = rand() % started]) resume();
  }
  for (int line = 0; line < 9999; line++) if (failed[line]) printf("%d ", line);
  puts("");
}
#define check(condition) (failed[__LINE__] |= !(condition))
#define pthread_create(handle, attributes, routine, argument) (*(handle) = start(routine))
#define pthread_join(handle, result) ({ while (!ended[handle]) pass(); })
#define pthread_mutex_init(mutex, attributes) (*(int *)(mutex) = 0)
#define pthread_mutex_lock(mutex) take((int *)(mutex))
#define pthread_mutex_trylock(mutex) try((int *)(mutex))
#define pthread_mutex_unlock(mutex) give((int *)(mutex))
#define sem_init(semaphore, shared, value) (*(int *)(semaphore) = (value))
#define sem_wait(semaphore) ({ while (!*(int *)(semaphore)) pass(); --*(int *)(semaphore); })
#define sem_post(semaphore) (++*(int *)(semaphore))
#define malloc(bytes) memset(malloc(bytes), 1, bytes)
#define STEP step()
`;

/** For each program, the lines whose checks fail under some of 400 schedules. All are compiled as one file. */
export function linesThatFail(programs: readonly string[]) {
  const names = new RegExp(`\\b(${FUNCTIONS.join('|')})\\b`, 'g');
  const firstLine = DECLARATIONS.split('\n').length;
  const bodies = programs.map((text, index) => `#line ${firstLine}\n${text.replace(names, `$1_${index}`)}`);
  const calls = programs.map((_, index) => `print_failures(main_${index});\n`);
  const cwd = mkdtempSync(path.join(tmpdir(), 'threadproof-'));
  try {
    const main = `int main(void) {\nmake_stacks();\n${calls.join('')}}\n`;
    writeFileSync(path.join(cwd, 'main.c'), SCHEDULER + bodies.join('') + main);
    execFileSync('gcc', ['-w', '-U_FORTIFY_SOURCE', 'main.c', '-o', 'main'], { cwd });
    const lines = execFileSync('./main', { cwd, encoding: 'utf8' }).split('\n');
    return programs.map((_, index) => new Set(lines[index].split(' ').filter(Boolean).map(Number)));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
