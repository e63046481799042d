import { beforeAll, describe, expect, test } from 'vitest';
import type { Program } from '../../src/ir/program.js';
import { exhaust } from '../../src/search/proof/exhaust.js';
import { readPrograms } from '../soundness/read.js';

const PRELUDE = `int x, y; pthread_t t, u; pthread_mutex_t m; pthread_cond_t c;
  #define LOCKED(code) { pthread_mutex_lock(&m); code; pthread_mutex_unlock(&m); }
  char *getenv(const char *); int strcmp(const char *, const char *); long time(long *); int elsewhere(void);\n`;

/** `first` and `second` run in threads, between `before` and `after` in main. */
function program({ globals = '', before = '', first = '', second = '', after = '' }) {
  return `${PRELUDE}${globals}
    void *first(void *arg) { ${first}; return 0; }
    void *second(void *arg) { ${second}; return 0; }
    int main(int argc, char **argv) {
      ${before};
      pthread_create(&t, 0, first, 0); pthread_create(&u, 0, second, 0);
      pthread_join(t, 0); pthread_join(u, 0);
      ${after};
    }`;
}

const HOLDING = {
  'counts under a lock': { first: 'LOCKED(x++) LOCKED(x++)', second: 'LOCKED(x *= 2)', after: 'assert(x != 1)' },
  'a race': { first: 'x++', second: 'x++', after: 'assert(x == 1 || x == 2)' },
  'a wait in a loop': {
    first: 'LOCKED(while (!x) pthread_cond_wait(&c, &m); assert(y == 7))',
    second: 'y = 7; LOCKED(x = 1; pthread_cond_signal(&c))',
  },
  'a polling loop': { first: 'while (!x); assert(y == 7)', second: 'y = 7; x = 1' },
  'a lock of weak exchanges': {
    globals: `atomic_int l;
      void add(void) { int e; do e = 0; while (!atomic_compare_exchange_weak(&l, &e, 1)); x++; l = 0; }`,
    first: 'add()',
    second: 'add()',
    after: 'assert(x == 2)',
  },
  'an allocation that is not tested': {
    globals: 'int *p;',
    before: 'p = malloc(4); *p = 0',
    first: 'LOCKED(++*p)',
    after: 'assert(*p == 1); free(p)',
  },
  'both ways of an unknown value': { first: 'x = rand() ? 1 : 3', after: 'assert(x % 2 == 1)' },
  'a list whose numbers lie beside its pointers': {
    globals: `struct node { struct node *next; int value; } *top;
      void push(int value) { struct node *n = malloc(sizeof *n); if (!n) abort(); n->value = value; LOCKED(n->next = top; top = n) }`,
    first: 'push(1); push(2)',
    second: 'push(20); push(30)',
    after: 'for (struct node *n = top; n; n = n->next) x += n->value; assert(x == 53)',
  },
  'pointers into one array': { after: 'int a[4]; for (int *p = a; p < a + 4; p++) *p = p - a; assert(a[3] == 3)' },
};

/** Each can fail in some real execution, or rests on what the search does not cover. */
const NOT_PROVED = {
  'a byte of an unaligned address': {
    globals: 'struct __attribute__((packed)) odd { char c; int *p; };',
    after: 'struct odd *o = malloc(16); if (o) { o->p = &x; assert(((char *)o)[8] == 0); }',
  },
  'a lost update': { first: 'x++', second: 'x++', after: 'assert(x == 2)' },
  'a race after an unlock': { first: 'LOCKED(x = 1) y = 1', second: 'LOCKED(if (x) assert(y))' },
  'a race that only a race leads to': { first: 'if (x) y = 1, y = 0', second: 'x = 1; assert(!y)' },
  'a race on one byte of a large block': {
    globals: 'char b[4096];',
    first: 'b[0] = 1; b[1] = 1',
    second: 'assert(b[0])',
  },
  'a torn copy': {
    globals: 'struct { long a, b; } s, one = { 1, 1 };',
    first: 's = one',
    second: 'long a = s.a; assert(a <= s.b)',
  },
  'a spurious wake-up': {
    first: 'LOCKED(if (!x) pthread_cond_wait(&c, &m); assert(x))',
    second: 'LOCKED(x = 1; pthread_cond_signal(&c))',
  },
  'two spurious wake-ups': { first: 'LOCKED(int n = 0; while (!x) { pthread_cond_wait(&c, &m); assert(++n < 3); })' },
  'a lock that is tried during two turns of a loop': {
    globals: 'int busy(void) { return pthread_mutex_trylock(&m) || pthread_mutex_unlock(&m); }',
    first: 'for (;;) LOCKED()',
    second: 'assert(!(busy() && !busy() && busy() && !busy() && busy()))',
  },
  'a writer ahead of two readers that overlap': {
    globals: `pthread_rwlock_t l; pthread_barrier_t b; pthread_t v;
      void look(void) { pthread_rwlock_rdlock(&l); pthread_barrier_wait(&b); assert(!x); pthread_rwlock_unlock(&l); }
      void *change(void *arg) { sched_yield(); pthread_rwlock_wrlock(&l); x = 1; pthread_rwlock_unlock(&l); return 0; }`,
    before: 'pthread_barrier_init(&b, 0, 2)',
    first: 'look()',
    second: 'pthread_create(&v, 0, change, 0); look()',
  },
  'the other caller of pthread_once': {
    globals: 'pthread_once_t o; _Thread_local int own; void set(void) { own = 1; }',
    first: 'pthread_once(&o, set); assert(own)',
    second: 'pthread_once(&o, set)',
  },
  'a weak exchange': { globals: 'atomic_int l;', after: 'assert(atomic_compare_exchange_weak(&l, &x, 1))' },
  'a weak order': {
    globals: 'atomic_int f;',
    first: 'y = 1; atomic_store_explicit(&f, 1, memory_order_relaxed)',
    second: 'if (f) assert(y)',
  },
  'a failed allocation': { after: 'assert(malloc(1))' },
  'a thread that fails to start': { after: 'assert(pthread_create(&t, 0, first, 0) == 0)' },
  'a handle that is not stored yet': { first: 'assert(pthread_equal(t, pthread_self()))' },
  'a handle that is used again': { after: 'pthread_t old = t; pthread_create(&t, 0, first, 0); assert(t != old)' },
  'the number of arguments': { after: 'assert(argc < 100)' },
  'the name of the program': { after: "assert(argv[0][0] == 'p')" },
  'the environment': { after: 'assert(!getenv("DEBUG"))' },
  "the library's variables": { globals: 'extern char **environ;', after: 'assert(environ[0])' },
  'the clock': { after: 'assert(time(0) > 1000)' },
  'a random number': { after: 'assert(rand() != 123456)' },
  'an uninitialised local': { after: 'int a[2]; assert(a[1] != 77)' },
  'the size of a difference of texts': { globals: 'char a[] = "a";', after: 'assert(strcmp(a, "c") == -2)' },
  'the order of two objects': { after: 'int *p = &x, *q = &y; assert(p < q)' },
  'the bits of an address': { after: 'int *p = &x; assert((long)p % 16 == 0)' },
  'the bytes of an address': { after: 'int *p = &x; assert(*(char *)&p % 16 == 0)' },
  'the end of one object and the start of another': { after: 'int *p = &x; assert(p + 1 != &y)' },
  'a block in the place of a freed one': {
    after: 'char *p = malloc(1); long old = (long)p; free(p); p = malloc(1); assert(!p || (long)p != old)',
  },
  'a block in the place of one that another thread frees': {
    globals: 'char *p; long old;',
    before: 'old = (long)(p = malloc(1))',
    first: 'char *q = malloc(1); assert(!q || (long)q != old)',
    second: 'free(p)',
  },
  'the bytes of a lock': { after: 'LOCKED(assert(*(int *)&m == 1))' },
  'an overflow on the way': { before: 'x = 2147483647; x++', after: 'assert(y)' },
  'a function without a body': { first: 'elsewhere()', after: 'assert(!x)' },
  'a destructor': { globals: '__attribute__((destructor)) void end(void) { assert(!x); }', first: 'x = 0' },
  'a run that is cut off': { first: 'for (unsigned n = 1; n; n++); x = 1', after: 'assert(!x)' },
};

const cases = Object.entries({ ...HOLDING, ...NOT_PROVED });
const programs = new Map<string, Program>();

beforeAll(async () => {
  const read = await readPrograms(cases.map(([, parts]) => program(parts)));
  for (const [index, [name]] of cases.entries()) programs.set(name, read[index]);
});

function outcomeOf(name: string) {
  const linked = programs.get(name) as Program;
  const { assertions } = linked.units[0];
  expect(assertions).toHaveLength(1);
  const exhaustion = exhaust(linked, assertions);
  return exhaustion?.holding.length ? { isReached: exhaustion.reached.has(assertions[0]) } : undefined;
}

describe.runIf(process.platform === 'linux')('an exhaustive search', () => {
  test.each(Object.keys(HOLDING))('proves %s', (name) => expect(outcomeOf(name)).toEqual({ isReached: true }));
  test.each(Object.keys(NOT_PROVED))('does not overlook %s', (name) => expect(outcomeOf(name)).toBeUndefined());
});
