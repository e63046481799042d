import type { Random } from '../../random.js';
import { linesOf, type Routine } from './listing.js';

/** Puts `body` in a critical section. One that only `reads` may share its lock. */
export type Section = (body: string, reads?: boolean) => string;

export interface Pool {
  /** What each thread gets, in terms of the counter `i`. */
  readonly argument?: string;
  /** What the starter does in each round before the thread starts, after that, and after it is joined. */
  readonly before?: string;
  readonly started?: string;
  readonly joined?: string;
  readonly meanwhile?: string;
}

/** A program in the making, with the ways in which C programs commonly lock and start threads. */
export class Draft {
  readonly routines: Routine[] = [];

  constructor(
    readonly random: Random,
    private readonly flawChance: number,
  ) {}

  /** Any of some choices that are all right. */
  any<Choice>(...choices: Choice[]): Choice {
    return this.random.pick(choices);
  }

  maybe(code: string, chance = 0.5) {
    return this.random.chance(chance) ? code : '';
  }

  /** Mostly what is right. */
  nearly<Choice>(right: Choice, ...slips: Choice[]): Choice {
    return this.random.chance(this.flawChance) ? this.random.pick(slips) : right;
  }

  /** `head` has `%` where the name goes. Returns the name. */
  define(stem: string, head: string, code: string) {
    const name = `${stem}_${this.routines.length}`;
    this.routines.push({ name, head: `static ${head.replace('%', name)}`, lines: linesOf(code) });
    return name;
  }

  thread(code: string) {
    return this.define('work', 'void *%(void *arg)', code);
  }

  write(place: string) {
    return this.any(`${place}++;`, `${place} = 1;`, `${place} = 2;`, `${place} = !${place};`);
  }

  read(place: string) {
    return this.any(`seen = ${place};`, `if (${place} > 1) { seen++; }`);
  }

  touch(place: string) {
    return this.random.chance(0.7) ? this.write(place) : this.read(place);
  }

  /** A critical section of the mutex at `address`, which it leaves on every path. */
  locked(address: string, body: string): string {
    const [lock, unlock] = [`pthread_mutex_lock(${address});`, `pthread_mutex_unlock(${address});`];
    const wrapper = (stem: string, code: string) =>
      `${this.define(stem, 'int %(pthread_mutex_t *m)', code)}(${address})`;
    const leave = () => `${wrapper('leave', 'pthread_mutex_unlock(m);')};`;
    const refusal = `if (mode) { ${this.nearly('pthread_mutex_unlock(m);', '')} return ${this.nearly(0, 1)}; }`;
    return this.random.oneOf(
      [12, () => `${lock} ${body} ${unlock}`],
      [3, () => `${wrapper('enter', 'pthread_mutex_lock(m);')}; ${body} ${leave()}`],
      [1, () => `if (${wrapper('admit', `pthread_mutex_lock(m); ${refusal} return 1;`)}) { ${body} ${unlock} }`],
      [1, () => `if (${wrapper('attempt', 'return pthread_mutex_trylock(m) == 0;')}) { ${body} ${leave()} }`],
      [1, () => `if (pthread_mutex_trylock(${address}) ${this.nearly('==', '!=')} 0) { ${body} ${unlock} }`],
      [1, () => `if (pthread_mutex_trylock(${address})) { ${this.nearly(lock, '')} } ${body} ${unlock}`],
      [1, () => `while (pthread_mutex_trylock(${address}) != 0) { sched_yield(); } ${body} ${unlock}`],
      [1, () => `if (pthread_mutex_lock(${address}) != 0) { return 0; } ${body} ${unlock}`],
      [1, () => `m = ${address}; pthread_mutex_lock(m); ${body} pthread_mutex_unlock(${this.any('m', address)});`],
      [
        1,
        () =>
          `${lock} if (mode) { ${this.nearly(unlock, '')} ${this.any('return 0;', 'pthread_exit(NULL);')} } ${body} ${unlock}`,
      ],
      [1, () => `if (mode) { ${lock} } if (${this.nearly('mode', '1', '!mode')}) { ${body} } if (mode) { ${unlock} }`],
      [1, () => `locked = 0; if (!mode) { ${lock} locked = 1; } if (locked) { ${body} ${unlock} }`],
      [1, () => `${lock} if (mode) { ${body} ${unlock} } else { ${unlock} ${this.nearly('', body)} }`],
    );
  }

  /** The sections of one global lock, of any type. */
  guard(): Section {
    const shared: Section = (body, reads) => {
      const side = reads || this.nearly(false, true) ? 'rd' : 'wr';
      const rest = `${body} pthread_rwlock_unlock(&rw);`;
      return this.random.chance(0.8)
        ? `pthread_rwlock_${side}lock(&rw); ${rest}`
        : `if (pthread_rwlock_try${side}lock(&rw) == 0) { ${rest} }`;
    };
    const atomic: Section = (
      body,
    ) => `while (__atomic_exchange_n(&busy, 1, ${this.order('ACQUIRE')})) { sched_yield(); }
      ${body} __atomic_store_n(&busy, 0, ${this.order('RELEASE')});`;
    return this.random.oneOf<Section>(
      [8, () => (body) => this.locked('&ma', body)],
      [1, () => (body) => this.locked(this.any('chosen', '&ma'), `${body} ${this.nearly('', 'chosen = &mb;')}`)],
      [3, () => shared],
      [1, () => (body) => `pthread_spin_lock(&spin); ${body} pthread_spin_unlock(&spin);`],
      [1, () => (body) => `sem_wait(&turn); ${body} sem_post(&turn); ${this.nearly('', 'sem_post(&turn);')}`],
      [1, () => atomic],
    );
  }

  order(needed: 'ACQUIRE' | 'RELEASE' | 'ACQ_REL') {
    return `__ATOMIC_${this.nearly(this.any(needed, needed, 'SEQ_CST'), 'RELAXED')}`;
  }

  /** Starts one thread for each body, does `meanwhile`, and joins them. */
  together(bodies: readonly string[], meanwhile = '', values: readonly string[] = []): string {
    const handles = this.any(['ta', 'tb', 'tc'], ['ga', 'gb', 'tc'], ['threads[0]', 'threads[1]', 'threads[2]']);
    const starts = bodies.map((body, index) => {
      const start = `pthread_create(&${handles[index]}, NULL, ${this.thread(body)}, ${values[index] ?? 'NULL'})`;
      return this.random.chance(0.85) ? `${start};` : `if (${start} != 0) { exit(1); }`;
    });
    const joins = bodies.map((_, index) => {
      const join = `pthread_join(${handles[index]}, NULL);`;
      return this.nearly(join, join, join, `pthread_detach(${handles[index]});`, `if (mode) { ${join} }`);
    });
    return [...starts, meanwhile, ...this.any(joins, joins.toReversed())].join(' ');
  }

  /** Starts threads that all run `body` in one loop, and joins them in another. */
  pool(body: string, { argument = 'NULL', before = '', started = '', joined = '', meanwhile = '' }: Pool = {}): string {
    const size = this.any('2', 'n', 'n', 'total');
    const sizing = size === '2' ? '' : `${size} = ${this.any('mode + 1', 'mode + 1', 'mode ? 2 : 0', 'mode + 2')};`;
    const handle = this.any('threads[i]', 'workers[i]', 'pool[i]', 'items[i].thread');
    const start = `pthread_create(&${handle}, NULL, ${this.thread(body)}, ${argument});`;
    const join = `pthread_join(${handle}, NULL);`;
    const upwards = `for (i = 0; i < ${size}; i++) {`;
    const joining = this.nearly(
      this.any(
        upwards,
        upwards,
        upwards,
        `for (i = ${size} - 1; i >= 0; i--) {`,
        `for (i = 0; i <= ${size} - 1; i++) {`,
      ),
      `for (i = 1; i < ${size}; i++) {`,
      `for (i = 0; i < ${size} - 1; i++) {`,
      `for (i = 0; i < ${size}; i = i + 2) {`,
      `for (i = 0; i < ${size} && i < 1; i++) {`,
      `${upwards} if (i == 1) { ${this.any('break', 'continue')}; }`,
      size === '2' ? upwards : `${size}--; ${upwards}`,
      size === '2' ? upwards : `${upwards} ${size} = 1;`,
    );
    const again = this.nearly('', start, `if (i == 1) { ${handle.replace('[i]', '[0]')} = ${handle}; break; }`);
    return `${sizing} ${upwards} ${before} ${start} ${started} ${this.maybe(again)} } ${meanwhile} ${joining} ${join} ${joined} }`;
  }

  /** Runs what `body` makes in two threads or more. */
  crowd(body: () => string, meanwhile = ''): string {
    return this.random.oneOf(
      [3, () => this.together([body(), body()], meanwhile)],
      [2, () => this.pool(body(), { meanwhile })],
      [1, () => this.together([body()], body())],
      [1, () => this.together([this.together([body()], this.maybe(body()))], body())],
    );
  }
}
