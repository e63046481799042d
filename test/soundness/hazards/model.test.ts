import { expect, test } from 'vitest';
import { truthOf } from './model/explore.js';
import { linesOf, print } from './programs/listing.js';

/** The statements of each kind of hazard, when `main` starts a thread for each of `bodies` and then does `rest`. */
function hazardsOf(bodies: string[], { setUp = '', rest = 'pthread_join(ta, NULL); pthread_join(tb, NULL);' } = {}) {
  const starts = bodies.map((_, index) => `pthread_create(&t${'abc'[index]}, NULL, work${index}, NULL);`).join('');
  const text = print([
    { name: 'prepare', head: 'static void prepare(void)', lines: ['x = 1;'] },
    ...bodies.map((body, index) => ({
      name: `work${index}`,
      head: `void *work${index}(void *arg)`,
      lines: linesOf(spelt(body)),
    })),
    { name: 'main', head: 'int main(int argc, char **argv)', lines: linesOf(spelt(setUp + starts + rest)) },
  ]);
  const truth = truthOf(text);
  expect(truth.isPartial).toBe(false);
  const statement = (line: number) =>
    text
      .split('\n')
      [line - 1].trim()
      .replace(/^pthread_(mutex_)?/, '');
  const kinds = Object.entries({ ...truth.lines, cycle: truth.lockCycles }).filter(([, lines]) => lines.size > 0);
  return Object.fromEntries(
    kinds.map(([kind, lines]) => [
      kind,
      [...lines]
        .sort((a, b) => a - b)
        .map(statement)
        .join(' '),
    ]),
  );
}

function spelt(code: string) {
  return code
    .replace(/\b(lock|unlock|trylock|destroy)\(/g, 'pthread_mutex_$1(')
    .replace(/\b(load|store)\(/g, '__atomic_$1_n(')
    .replace(/\bfence\(/g, '__atomic_thread_fence(')
    .replace(/\b(RELAXED|ACQUIRE|RELEASE)\b/g, '__ATOMIC_$1');
}

const RACE = { 'data-race': 'x = 1; y = x;' };

test('only a common lock, held for writing by one side, orders two accesses', () => {
  expect(hazardsOf(['lock(&ma); x = 1; unlock(&ma);', 'lock(&ma); y = x; unlock(&ma);'])).toEqual({});
  expect(hazardsOf(['lock(&ma); x = 1; unlock(&ma);', 'lock(&mb); y = x; unlock(&mb);'])).toEqual(RACE);
  const section = (side: string, body: string) =>
    `pthread_rwlock_${side}lock(&rw); ${body} pthread_rwlock_unlock(&rw);`;
  expect(hazardsOf([section('wr', 'x = 1;'), section('rd', 'y = x;')])).toEqual({});
  expect(hazardsOf([section('rd', 'x = 1;'), section('rd', 'y = x;')])).toEqual(RACE);
});

test('it finds a race that only another race leads to', () => {
  expect(hazardsOf(['flag = 1; flag = 0; x = 1;', 'if (flag) { y = x; }'])).toEqual({
    'data-race': 'flag = 1; flag = 0; x = 1; if (flag) { y = x;',
  });
});

test.each([
  ['store(&flag, 1, RELEASE);', 'ACQUIRE', '', {}],
  ['store(&flag, 1, RELAXED);', 'ACQUIRE', '', RACE],
  ['store(&flag, 1, RELEASE);', 'RELAXED', '', RACE],
  ['fence(RELEASE); store(&flag, 1, RELAXED);', 'RELAXED', 'fence(ACQUIRE);', {}],
  ['store(&flag, 1, RELAXED); fence(RELEASE);', 'RELAXED', 'fence(ACQUIRE);', RACE],
  ['store(&flag, 0, RELEASE); store(&flag, 1, RELAXED);', 'ACQUIRE', '', {}],
])('a flag that is set by %s and read with %s %s', (send, order, fence, expected) => {
  expect(hazardsOf([`x = 1; ${send}`, `if (load(&flag, ${order})) { ${fence} y = x; }`])).toEqual(expected);
});

test("another thread's update continues a release sequence, and its store ends it", () => {
  const relayedBy = (relay: string) =>
    hazardsOf([
      'x = 1; store(&flag, 1, RELEASE);',
      'if (load(&flag, ACQUIRE) == 2) { y = x; }',
      `if (load(&flag, RELAXED)) { ${relay} }`,
    ]);
  expect(relayedBy('__atomic_fetch_add(&flag, 1, RELAXED);')).toEqual({});
  expect(relayedBy('store(&flag, 2, RELAXED);')).toEqual(RACE);
});

test('semaphores, barriers and once order what comes before them', () => {
  expect(hazardsOf(['x = 1; sem_post(&sa);', 'sem_wait(&sa); y = x;'])).toEqual({});
  expect(hazardsOf(['sem_post(&sa); x = 1;', 'sem_wait(&sa); y = x;'])).toEqual(RACE);
  const [meet, setUp] = ['pthread_barrier_wait(&barrier);', 'pthread_barrier_init(&barrier, NULL, 2);'];
  expect(hazardsOf([`x = 1; ${meet}`, `${meet} y = x;`], { setUp })).toEqual({});
  expect(hazardsOf([`${meet} x = 1;`, `${meet} y = x;`], { setUp })).toEqual(RACE);
  expect(hazardsOf(['pthread_once(&oa, prepare);', 'pthread_once(&oa, prepare); y = x;'])).toEqual({});
});

test('a cycle of locks is a deadlock even if main ends, unless one side only tries', () => {
  const forwards = 'lock(&ma); lock(&mb); unlock(&mb); unlock(&ma);';
  const waits = 'lock(&mb); lock(&ma);';
  expect(hazardsOf([forwards, `${waits} unlock(&ma); unlock(&mb);`], { rest: '' })).toEqual({
    deadlock: waits,
    cycle: waits,
  });
  expect(hazardsOf([forwards, 'lock(&mb); if (!trylock(&ma)) { unlock(&ma); } unlock(&mb);'])).toEqual({});
});

test('a spurious wake-up is no rescue, and a waiter that exit ends is no deadlock', () => {
  const bodies = [
    'lock(&ma); while (!flag) { pthread_cond_wait(&ca, &ma); } unlock(&ma);',
    'lock(&ma); flag = 1; unlock(&ma);',
  ];
  expect(hazardsOf(bodies)).toEqual({ deadlock: 'cond_wait(&ca, &ma); join(ta, NULL);' });
  expect(hazardsOf(bodies, { rest: '' })).toEqual({});
  expect(hazardsOf([bodies[0], `${bodies[1]} pthread_cond_signal(&ca);`])).toEqual({});
});

test('a polling loop is a deadlock only once nothing can end it', () => {
  const poller = 'while (!load(&flag, ACQUIRE)) { sched_yield(); }';
  expect(hazardsOf([poller, 'store(&flag, 1, RELEASE);'])).toEqual({});
  expect(hazardsOf([poller, 'store(&flag, 1, RELEASE); store(&flag, 0, RELEASE);']).deadlock).toMatch(/^while .* join/);
});

test.each([
  ['unlock(&ma);', 'unlock(&ma);'],
  ['lock(&ma); y = 1; lock(&ma);', 'lock(&ma);'],
  ['trylock(&ma);', 'trylock(&ma);'],
  ['lock(&ma); destroy(&ma);', 'destroy(&ma);'],
  ['pthread_cond_wait(&ca, &ma);', 'cond_wait(&ca, &ma);'],
])('%s misuses its lock', (body, culprit) => {
  expect(hazardsOf([body, ''])).toEqual({ 'lock-misuse': culprit });
});

test('an error that an error-checking mutex returns is no misuse', () => {
  const setUp =
    'pthread_mutexattr_settype(&attributes, PTHREAD_MUTEX_ERRORCHECK); pthread_mutex_init(&ma, &attributes);';
  expect(hazardsOf(['unlock(&ma); lock(&ma); lock(&ma); unlock(&ma);', ''], { setUp })).toEqual({});
});

test('a free that nothing orders races with an access, which may also come after it', () => {
  const lines = 'heap[1] = 1; free(heap);';
  expect(hazardsOf(['heap[1] = 1;', 'free(heap);'])).toEqual({ 'data-race': lines, 'use-after-free': lines });
  expect(hazardsOf(['heap[1] = 1; sem_post(&sa);', 'sem_wait(&sa); free(heap);'])).toEqual({});
});
