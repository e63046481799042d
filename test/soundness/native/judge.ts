import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { proofsOf } from '../../analysis/proofs.js';
import { HEADERS } from '../print.js';
import { readPrograms } from '../read.js';
import { generate } from './generate.js';

/** Runs on one thread. The rival takes its steps between the statements, but for those that would wait for the lock. */
const NATIVE = `#include <stdio.h>
${HEADERS}
static int is_held, has_rival;
static char failed[9999];
void rival_step(void);
int program(void);
int main(void) {
  for (int run = 0; run < 60; run++) program();
  for (int line = 0; line < 9999; line++) if (failed[line]) printf("%d ", line);
}
#define main program
#define check(condition) (failed[__LINE__] |= !(condition))
#define rand() (rand() % 4 ? rand() % 16 : rand())
#define pthread_create(...) (has_rival = 1)
#define pthread_mutex_lock(mutex) (is_held = 1)
#define pthread_mutex_unlock(mutex) (is_held = 0)
#define WAITS !is_held
#define STEP if (has_rival && rand() % 3 == 0) rival_step()
#line ${HEADERS.split('\n').length}
`;

function linesThatFail(text: string) {
  const cwd = mkdtempSync(path.join(tmpdir(), 'threadproof-'));
  try {
    writeFileSync(path.join(cwd, 'main.c'), NATIVE + text.replace('int main(void) {', '$& has_rival = 0;'));
    execFileSync('gcc', ['-w', 'main.c', '-o', 'main'], { cwd });
    return new Set(execFileSync('./main', { cwd, encoding: 'utf8' }).split(' ').map(Number));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Holds the proofs on the program of `seed` against the failures that compiling and running it shows. */
export async function judgeSeed(seed: number) {
  const generated = generate(seed);
  const text = generated.replaceAll('STEP; ', '').replaceAll('WAITS', '1');
  const [program] = await readPrograms([text]);
  const failing = linesThatFail(generated);
  const outcomes = proofsOf(program, { singly: seed % 4 === 0 }).map(({ line, proved, isLocal }) => ({
    line,
    fails: failing.has(line),
    isProved: proved,
    byCloseUp: isLocal,
  }));
  const falseProofs = outcomes.flatMap(({ line, fails, isProved }) => (fails && isProved ? line : []));
  return { text: HEADERS + text, outcomes, falseProofs };
}
