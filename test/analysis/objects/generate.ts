import { Random } from '../../soundness/random.js';

/** What every program follows. The system's headers would take longer to read than the program does to verify. */
export const DECLARATIONS = `typedef unsigned long pthread_t;
typedef struct { long words[5]; } pthread_mutex_t, sem_t;
int pthread_create(pthread_t *, const void *, void *(*)(void *), void *), pthread_join(pthread_t, void **);
int pthread_mutex_init(pthread_mutex_t *, const void *), pthread_mutex_lock(pthread_mutex_t *);
int pthread_mutex_trylock(pthread_mutex_t *), pthread_mutex_unlock(pthread_mutex_t *);
int sem_init(sem_t *, int, unsigned), sem_wait(sem_t *), sem_post(sem_t *), rand(void);
void *malloc(unsigned long), *calloc(unsigned long, unsigned long), abort(void), check(int);
void *memset(void *, int, unsigned long), *memcpy(void *, const void *, unsigned long);
struct home { pthread_mutex_t lock; };
struct object { pthread_mutex_t lock; struct home *home; int a, b, c, size, tag; };
static struct object *table[40], *kept, pool[40];
static pthread_mutex_t global, counting;
static int count, used, limit;
static _Atomic int inside;
static sem_t places;
`;

const MEMBERS = ['a', 'b', 'c'];

/**
 * A program of many objects that mostly keep to one discipline, with counters. Most have a slip or two: a wrong
 * lock, a late initialisation, an update that is left half done. `STEP` marks where another thread may run.
 */
export function generate(seed: number) {
  const random = new Random(seed);
  const slipRate = random.pick([0, 0.03, 0.06, 0.12]);
  const slips = () => random.chance(slipRate);
  const storage = random.pick(['heap', 'heap', 'heap', 'array']);
  const isPublishedLate = random.chance(0.5);
  const LOCKS = [(p: string) => `&${p}->lock`, (p: string) => `&${p}->home->lock`, () => '&global'];
  const usual = random.pick([LOCKS[0], LOCKS[0], ...LOCKS.slice(storage === 'heap' ? 1 : 2)]);
  const lockOf = (p: string) => (slips() ? random.pick([LOCKS[0], LOCKS[2]]) : usual)(slips() ? 'q' : p);
  const member = (p: string) => `${slips() ? random.pick(['p', 'q']) : p}->${random.pick(MEMBERS)}`;
  const lines = (...statements: string[]) => statements.map((statement) => `STEP; ${statement}\n`).join('');
  const some = (low: number, high: number, make: () => string) =>
    Array.from({ length: random.between(low, high) }, make).join('');
  const pick = () => (storage === 'heap' ? 'table[rand() % 40 % 2]' : '&pool[rand() % 40 % 2]');

  const claim = (p: string) =>
    lines(
      `check(${random.pick([
        `${p}->a + ${p}->b == ${p}->size`,
        `${p}->a + ${p}->b == ${p}->size`,
        `${p}->a <= ${p}->size`,
        `${p}->b >= 0`,
        `${p}->c == 0`,
        `${p}->c <= 1`,
        `${p}->size > 0`,
        `${p}->tag == 1 || ${p}->size > 2`,
        `${member(p)} ${random.pick(['==', '<=', '!='])} ${random.pick([member(p), '0', '1'])}`,
      ])});`,
    );
  const paired = (p: string, first: string, second: string) =>
    lines(first) + (slips() ? inside(p, 1) : '') + lines(slips() ? `if (rand() % 2) ${second}` : second);
  const inside = (p: string, depth: number): string =>
    random.oneOf<string>(
      [6, () => claim(p)],
      [3, () => `if (${p}->b > 0) {\n${paired(p, `${p}->b--;`, `${p}->a++;`)}}\n`],
      [2, () => `if (${p}->a > 0) {\n${paired(p, `${p}->a--;`, `${p}->b++;`)}}\n`],
      [
        3,
        () =>
          `${lines(`${p}->c = 1;`) + (depth < 2 ? inside(p, depth + 1) : '') + lines(`check(${p}->c == 1);`, `${p}->c = 0;`)}`,
      ],
      [1, () => lines(`shift(${p}, rand() % 3);`)],
      [0.5, () => lines(`pthread_mutex_unlock(${usual(p)});`, `pthread_mutex_lock(${usual(p)});`)],
      [depth < 2 ? 1 : 0, () => `for (int i = rand() % 3; i > 0; i--) {\n${inside(p, depth + 1)}}\n`],
      [depth < 2 ? 1 : 0, () => `if (rand() % 2) {\n${inside(p, depth + 1)}}\n`],
      [
        20 * slipRate,
        () =>
          lines(
            random.pick([
              `${member(p)} = rand() % 2;`,
              `memset(&${member(p)}, 0, 1);`,
              `*(char *)&${member(p)} = 1;`,
              `pause_on(${p}, rand() % 2);`,
              `${p}->home = q->home;`,
            ]),
          ),
      ],
      [p === 'r' ? 0 : 20 * slipRate, () => `{ struct object *r = rand() % 2 ? ${p} : q;\n${inside('r', 2)}}\n`],
      [
        p === 'r' ? 0 : 10 * slipRate,
        () => `for (struct object *r = ${p}; r; r = r == q ? 0 : q) {\n${inside('r', 2)}}\n`,
      ],
    );
  const section = (p: string) => {
    const [lock, body] = [lockOf(p), some(1, 3, () => inside(p, 0))];
    return random.oneOf<string>(
      [4, () => lines(`pthread_mutex_lock(${lock});`) + body + lines(`pthread_mutex_unlock(${lock});`)],
      [
        1,
        () =>
          `STEP; if (pthread_mutex_trylock(${lock}) == 0) {\n${body}${lines(`pthread_mutex_unlock(${lock});`)}}${slips() ? ` else {\n${inside(p, 1)}}` : ''}\n`,
      ],
      [
        1,
        () =>
          `{ pthread_mutex_t *m = ${lock};\n${lines('pthread_mutex_lock(m);', slips() ? `{ struct object *other = ${pick()}; if (other) ${p} = other; }` : '')}${body}${lines('pthread_mutex_unlock(m);')}}\n`,
      ],
    );
  };
  /** Reads back what it has just written, which only the right lock, held throughout, makes safe. */
  const probe = () => {
    const lock = random.chance(4 * slipRate) ? usual('q') : usual('p');
    const [take, give] = [`pthread_mutex_lock(${lock});`, `pthread_mutex_unlock(${lock});`];
    const pause = random.chance(4 * slipRate)
      ? random.pick([[give, take], ['pause_on(p, rand() % 2);'], ['q->c = 0;']])
      : [];
    return lines(take, 'p->c = 1;', ...pause, 'check(p->c == 1);', 'p->c = 0;', give);
  };
  const counted = (change: string) =>
    slips()
      ? lines('{ int old = count;', `count = old ${change}; }`)
      : lines('pthread_mutex_lock(&counting);', `count = count ${change};`, 'pthread_mutex_unlock(&counting);');
  const statement = (): string =>
    random.oneOf<string>(
      [6, () => section(random.pick(['p', 'p', 'q']))],
      [1, () => claim('p')],
      [3, probe],
      [
        1.5,
        () =>
          counted('+ 1') +
          lines(`check(count ${random.pick(['> 0', '> 0', '> 1', '== 1', '<= 2'])});`) +
          counted(slips() ? '- 2' : '- 1'),
      ],
      [0.5, () => counted('+ 2')],
      [
        1,
        () =>
          lines(
            slips() ? '' : 'sem_wait(&places);',
            slips() ? 'inside += 2;' : 'inside++;',
            `check(inside <= ${random.between(1, 3)});`,
            ...(slips() ? ['sem_post(&places);', 'inside--;'] : ['inside--;', 'sem_post(&places);']),
          ),
      ],
      [
        1,
        () =>
          lines(
            'pthread_mutex_lock(&counting);',
            `if (used ${slips() ? '<=' : '<'} limit) used++;`,
            `check(used ${random.pick(['<=', '<=', '<'])} limit);`,
            'pthread_mutex_unlock(&counting);',
            slips() ? 'limit--;' : '',
          ),
      ],
    );
  const worker = (name: string) =>
    `void *${name}(void *arg) {\n${lines(`struct object *p = ${pick()};`, `struct object *q = ${pick()};`)}if (!p || !q) return 0;\n${some(1, 3, statement)}return 0;\n}\n`;

  const initialisers = ['o->a = 0;', 'o->b = size;', 'o->size = size;', 'o->c = 0;', 'o->tag = size > 2 ? 2 : 1;'];
  const publication = random.pick([
    'table[k] = o;',
    'slot = &table[k]; *slot = o;',
    'kept = o; table[k] = kept;',
    'memcpy(&table[k], &box, sizeof box);',
  ]);
  const steps = initialisers.toSpliced(
    slips() || slips() ? random.between(0, 4) : 5,
    0,
    publication.includes('box') ? `box = o; ${publication}` : publication,
  );
  const create =
    storage === 'heap'
      ? `struct object *o = ${random.pick(['calloc(1, ', 'malloc('])}sizeof *o), *box, **slot;\nif (!o || !(o->home = calloc(1, sizeof *o->home))) abort();\npthread_mutex_init(&o->lock, 0);\n${lines(...steps, slips() ? 'o->c = 1; STEP; o->c = 0;' : '')}`
      : `struct object *o = &pool[k];\n${lines(...initialisers)}`;
  const creation = `for (int k = 0; k < 2 + rand() % 2; k++) {\nint size = 1 + rand() % 4;\n${create}}\n`;
  const isLooped = random.chance(0.5);
  const starts = isLooped
    ? `for (int i = 0; i < n; i++) pthread_create(&t[i], 0, first, 0);\n`
    : 'pthread_create(&t[0], 0, first, 0);\npthread_create(&t[1], 0, second, 0);\n';
  const joins = isLooped
    ? `for (int i = ${Number(slips())}; i < n; i++) pthread_join(t[i], 0);\n`
    : `pthread_join(t[0], 0);\n${slips() ? '' : 'pthread_join(t[1], 0);\n'}`;

  return `static void shift(struct object *p, int times) {
if (times <= 0 || p->b <= 0) return;
${lines('p->b--;', 'p->a++;')}shift(p, times - 1);
}
static void pause_on(struct object *p, int times) {
if (times > 0) pause_on(p, times - 1);
${lines(`pthread_mutex_unlock(${usual('p')});`, `pthread_mutex_lock(${usual('p')});`)}}
${worker('first')}${isLooped ? '' : worker('second')}int main(void) {
pthread_t t[40];
int n = 2 + rand() % 2;
sem_init(&places, 0, ${random.between(1, 2)});
limit = rand() % 3;
${isPublishedLate && (storage === 'heap' || slips()) ? starts + creation : creation + starts}${lines(slips() ? 'limit = rand() % 3;' : '')}${joins}struct object *p = ${pick()}, *q = p;
if (p) {\n${claim('p')}${claim('p')}}
${lines(`check(count ${random.pick(['== 0', '>= 0', '== 2', '<= 4'])});`)}return 0;
}
`;
}
