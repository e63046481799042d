import { Random } from '../random.js';

const POINTERS = ['p', 'q'];
const SCALARS = ['u', 'v', 'w'];
const MASKS = [1, 2, 3, 4, 6, 7, 8, 0x10, 0xf0, 0x100];

/**
 * Writes programs on heap blocks that may alias, large arrays, flags and bits, beside a rival thread. Their checks
 * repeat what was stored or tested a little earlier, so they hold unless something in between has spoilt it.
 */
class Writer {
  private readonly random: Random;
  private claims: string[] = [];
  private loops = 0;

  constructor(seed: number) {
    this.random = new Random(seed);
  }

  program() {
    const { random } = this;
    const rivalSteps = Array.from({ length: random.between(0, 3) }, () => this.rivalStep());
    const helper = this.block(random.between(1, 4), { depth: 1, isHelper: true, isLocked: false });
    this.claims = [];
    const work = this.block(random.between(5, 12), { depth: 0, isHelper: false, isLocked: false });
    const locals = 'unsigned u = rand() % 4, v = rand(), w = 0;';
    return `struct node { unsigned x, y, a[40]; struct node *next; };
struct node *nodes[40], *latest;
unsigned table[40], g, h;
pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
void rival_step(void) {
  struct node *p = rand() % 2 ? latest : nodes[rand() % 3];
  unsigned i = rand() % 3;
  switch (rand() % 3) {
${rivalSteps.map((step, index) => `  case ${index}: ${step} break;`).join('\n')}
  }
}
void *rival(void *arg) { for (;;) rival_step(); }
unsigned helper(struct node *p, struct node *q, unsigned *out, unsigned i, unsigned j);
void again(struct node *p, unsigned *out) { helper(p, p, out, 0, 1); }
void breathe(int depth) {
  if (depth) breathe(depth - 1);
  else { pthread_mutex_unlock(&lock); STEP; pthread_mutex_lock(&lock); }
}
unsigned helper(struct node *p, struct node *q, unsigned *out, unsigned i, unsigned j) {
  ${locals}
${random.chance(0.6) ? '  if (rand() % 16 == 0) again(q, out);' : ''}
${helper.join('\n')}
  return ${random.pick(['u', 'w', '0'])};
}
void work(struct node *p, struct node *q, unsigned i, unsigned j) {
  ${locals}
  unsigned local = 0, *out = rand() % 2 ? &local : &q->y;
${work.join('\n')}
}
int main(void) {
  for (int n = 0; n < 40; n++) {
    nodes[n] = latest = calloc(1, sizeof(struct node));
    if (!latest) return 1;
    latest->next = nodes[n / 2];
  }
  pthread_t thread;
${rivalSteps.length > 0 ? '  pthread_create(&thread, 0, rival, 0);' : ''}
  do work(nodes[rand() % 3], nodes[rand() % 3], rand() % 3, rand() % 3); while (rand() % 64);
  return 0;
}
`;
  }

  private rivalStep() {
    const { random } = this;
    const store = `${random.pick(['p->x', 'p->y', 'p->a[i]', 'table[i]', 'g'])} = ${random.pick(['0', '1', '2', 'rand()'])};`;
    const step = random.chance(0.15) ? 'p->next = nodes[i];' : store;
    return random.chance(0.6) ? `if (WAITS) { pthread_mutex_lock(&lock); ${step} pthread_mutex_unlock(&lock); }` : step;
  }

  private place(): string {
    const { random } = this;
    const [pointer, index] = [random.pick(POINTERS), random.pick(['i', 'j', '1'])];
    const member = `${pointer}->${random.pick(['x', 'x', 'y'])}`;
    const others = [`${pointer}->next->x`, `${pointer}->a[${index}]`, `table[${index}]`, 'g', 'h', '*out'];
    return random.pick([member, member, random.pick(SCALARS), random.pick(SCALARS), ...others]);
  }

  private value(): string {
    const { random } = this;
    return random.oneOf(
      [4, () => `${random.between(0, 3)}`],
      [2, () => this.place()],
      [1, () => 'rand() % 4'],
      [1, () => `(${this.condition()})`],
      [2, () => `(${this.place()} ${random.pick(['&', '|', '^', '+', '-', '*', '%'])} ${random.pick(MASKS)})`],
      [1, () => `(${this.place()} ${random.pick(['<<', '>>'])} ${random.between(1, 4)})`],
      [1, () => `(${this.place()} ${random.pick(['&', '|', '+', '-', '*'])} ${this.place()})`],
    );
  }

  private condition(): string {
    const { random } = this;
    const relation = random.pick(['==', '!=', '<', '<=', '>']);
    return random.oneOf(
      [4, () => `${this.place()} ${relation} ${random.between(0, 3)}`],
      [2, () => `${this.place()} ${relation} ${this.place()}`],
      [2, () => `(${this.place()} & ${random.pick(MASKS)}) ${random.pick(['==', '!='])} 0`],
      [1, () => `(int)${this.place()} % ${random.pick([2, 4, 6, 8])} == ${random.between(0, 1)}`],
      [this.claims.length > 0 ? 3 : 0, () => this.recentClaim()],
    );
  }

  private recentClaim() {
    return this.random.pick(this.claims.slice(-4));
  }

  private block(count: number, context: Context): string[] {
    return Array.from({ length: count }, () => [`STEP; ${this.statement(context)}`, ...this.check()]).flat();
  }

  private check() {
    const { random } = this;
    if (this.claims.length === 0 || random.chance(0.45)) return [];
    const claim = random.oneOf(
      [6, () => this.recentClaim()],
      [1, () => `!(${this.recentClaim()}) || (${this.recentClaim()})`],
      [1, () => `(${this.recentClaim()}) == (${this.recentClaim()})`],
      [1, () => this.recentClaim().replaceAll('p->', 'q->').replaceAll('[i]', '[j]').replace('*out', 'p->y')],
    );
    return [`STEP; check(${claim});`];
  }

  private statement(context: Context): string {
    const { random } = this;
    const { depth, isHelper, isLocked } = context;
    const inner = (changes = {}) =>
      `{\n${this.block(random.between(1, 3), { ...context, depth: depth + 1, ...changes }).join('\n')}\n}`;
    const [pointer, nests] = [random.pick(POINTERS), depth < 3 ? 1 : 0];
    return random.oneOf(
      [8, () => this.assignment()],
      [2, () => this.bitAssignment()],
      [1, () => `${pointer} = ${random.pick(['p', 'q', 'p->next', 'latest'])};`],
      [1, () => `${random.pick(['i', 'j'])} = ${random.pick(['i', 'j', '1', 'rand() % 3'])};`],
      [0.7, () => `out = &${pointer}->${random.pick(['x', 'y'])};`],
      [1, () => `if (!(${pointer} = calloc(1, sizeof *p))) abort(); ${pointer}->next = nodes[0];`],
      [0.7, () => random.pick([`latest = ${pointer};`, `nodes[1]->next = ${pointer};`])],
      [0.3, () => random.pick(['*p = *q;', `((char *)&${pointer}->x)[1] = 1;`])],
      [
        4 * nests,
        () => `if (${this.claimed(this.condition())}) ${inner()}${random.chance(0.3) ? ` else ${inner()}` : ''}`,
      ],
      [nests, () => this.loop(inner)],
      [isHelper || isLocked ? 0 : 2 * nests, () => this.section(inner)],
      [isLocked ? 1 : 0, () => 'breathe(1);'],
      [isHelper ? 0 : 1.5, () => this.call()],
      [isHelper ? 1 : 0, () => `if (${this.condition()}) return ${random.between(1, 2)};`],
    );
  }

  private loop(inner: () => string) {
    const counter = `k${this.loops++}`;
    const limit = this.random.pick(['2', '50', 'i', 'rand() % 5']);
    this.claims.push(`w <= ${this.random.pick(['50', '49', 'i'])}`);
    return `w = 0; for (unsigned ${counter} = 0; ${counter} < ${limit}; ${counter}++, w += rand() % 8 > 0) ${inner()}`;
  }

  private section(inner: (changes: Partial<Context>) => string) {
    return `pthread_mutex_lock(&lock); ${inner({ isLocked: true })} pthread_mutex_unlock(&lock);`;
  }

  private call() {
    const { random } = this;
    const out = random.pick(['out', '&p->x', '&q->y', '&g', '&local']);
    this.claims.push(
      `u != ${random.between(0, 2)} || ${out === 'out' ? '*out' : out.slice(1)} == ${random.between(0, 3)}`,
    );
    return `u = helper(${random.pick(POINTERS)}, ${random.pick(POINTERS)}, ${out}, i, j);`;
  }

  private assignment() {
    const [place, value] = [this.place(), this.value()];
    this.claims.push(value.includes('rand') ? `${place} < 4` : `${place} == ${value}`);
    return `${place} = ${value};`;
  }

  private bitAssignment() {
    const [place, mask] = [this.place(), this.random.pick(MASKS)];
    const [statement, claim] = this.random.pick([
      [`${place} |= ${mask};`, `(${place} & ${mask}) != 0`],
      [`${place} &= ~${mask}u;`, `(${place} & ${mask}) == 0`],
      [`${place} += ${mask};`, `${place} % 2 == 0`],
      [`${place} = (${place} + ${mask}) & ~7u;`, `${place} % 8 == 0`],
    ]);
    this.claims.push(claim);
    return statement;
  }

  private claimed(condition: string) {
    this.claims.push(condition);
    return condition;
  }
}

interface Context {
  readonly depth: number;
  readonly isHelper: boolean;
  readonly isLocked: boolean;
}

/** The C text that follows `HEADERS`, with each check on a line of its own. `STEP` and `WAITS` are left to define. */
export function generate(seed: number) {
  return new Writer(seed).program();
}
