import {
  type Assert,
  type Block,
  type Expression,
  LOCALS,
  type Operation,
  type Place,
  type Program,
  type Routine,
  type Statement,
  type Storage,
  typeOf,
  type Variable,
} from './syntax.js';

/** The name of the assertion that lets execution go on. */
export const CHECK_FUNCTION = 'check';

export const HEADERS = `${['assert', 'pthread', 'semaphore', 'stdatomic', 'stdlib'].map((name) => `#include <${name}.h>\n`).join('')}
void ${CHECK_FUNCTION}(int);
_Bool __VERIFIER_nondet_bool(void);
void __VERIFIER_atomic_begin(void);
void __VERIFIER_atomic_end(void);
`;

const C_TYPES: Record<Variable['type'], string> = {
  int: 'int',
  unsigned: 'unsigned',
  'unsigned char': 'unsigned char',
  atomic_int: 'atomic_int',
  pointer: 'int *',
  handle: 'pthread_t',
  mutex: 'pthread_mutex_t',
  'recursive mutex': 'pthread_mutex_t',
  rwlock: 'pthread_rwlock_t',
  condition: 'pthread_cond_t',
  semaphore: 'sem_t',
  barrier: 'pthread_barrier_t',
  once: 'pthread_once_t',
};

const SPELLINGS: Record<Operation, (place: string, ...operands: string[]) => string> = {
  load: (place) => place,
  store: (place, value) => `${place} = ${value}`,
  'fetch-add': (place, amount) => `__sync_fetch_and_add(&${place}, ${amount})`,
  exchange: (place, value) => `__atomic_exchange_n(&${place}, ${value}, __ATOMIC_SEQ_CST)`,
  'compare-exchange': (place, old, value) => `__sync_bool_compare_and_swap(&${place}, ${old}, ${value})`,
  lock: (place) => `pthread_mutex_lock(&${place})`,
  'try-lock': (place) => `(pthread_mutex_trylock(&${place}) == 0)`,
  unlock: (place) => `pthread_mutex_unlock(&${place})`,
  'read-lock': (place) => `pthread_rwlock_rdlock(&${place})`,
  'write-lock': (place) => `pthread_rwlock_wrlock(&${place})`,
  'try-write-lock': (place) => `(pthread_rwlock_trywrlock(&${place}) == 0)`,
  'rw-unlock': (place) => `pthread_rwlock_unlock(&${place})`,
  post: (place) => `sem_post(&${place})`,
  take: (place) => `sem_wait(&${place})`,
  'try-take': (place) => `(sem_trywait(&${place}) == 0)`,
  signal: (place) => `pthread_cond_signal(&${place})`,
  broadcast: (place) => `pthread_cond_broadcast(&${place})`,
};

const ATOMIC_SPELLINGS: Partial<typeof SPELLINGS> = {
  'fetch-add': (place, amount) => `atomic_fetch_add(&${place}, ${amount})`,
  exchange: (place, value) => `atomic_exchange(&${place}, ${value})`,
  'compare-exchange': (place, old, value) =>
    `(expected = ${old}, atomic_compare_exchange_strong(&${place}, &expected, ${value}))`,
};

const WRAPPED_SPELLINGS: Partial<typeof SPELLINGS> = {
  lock: (place) => `acquire(&${place})`,
  unlock: (place) => `release(&${place})`,
};

const LOCK_WRAPPERS = [
  'static void acquire(pthread_mutex_t *mutex) { pthread_mutex_lock(mutex); }',
  'static void release(pthread_mutex_t *mutex) { pthread_mutex_unlock(mutex); }',
];

/** The C text that follows `HEADERS`, and its assertions in source order. `label` is the comment on each. */
export function print(program: Program, label: (assertion: Assert) => string) {
  const printer = new Printer(program, label);
  return { text: `${printer.lines().join('\n')}\n`, assertions: printer.assertions };
}

const indent = (lines: string[]) => lines.map((line) => `  ${line}`);

function declarator({ name, type, storage, length }: Variable) {
  const text = `${C_TYPES[type]} ${storage === 'blocks' ? '*' : ''}${name}${length > 1 ? `[${length}]` : ''}`;
  return text.replace('* ', '*');
}

function spell({ name, storage }: Variable, index?: string) {
  const element = index === undefined ? name : `${name}[${index}]`;
  if (storage === 'blocks') return `(*${element})`;
  return storage === 'field' ? `shared.${element}` : storage === 'heap' ? `heap->${element}` : element;
}

class Printer {
  readonly assertions: Assert[] = [];

  constructor(
    private readonly program: Program,
    private readonly label: (assertion: Assert) => string,
  ) {}

  lines() {
    const { routines, wrapsLocks } = this.program;
    const members = (storage: Storage) => this.stored(storage).map((variable) => `${declarator(variable)};`);
    return [
      ...this.stored('global').map((variable) => this.definition(variable)),
      ...this.stored('thread-local').map((variable) => `_Thread_local ${this.definition(variable)}`),
      ...members('blocks'),
      ...(members('field').length > 0 ? [`struct { ${members('field').join(' ')} } shared;`] : []),
      ...(members('heap').length > 0 ? [`struct { ${members('heap').join(' ')} } *heap;`] : []),
      ...(wrapsLocks ? LOCK_WRAPPERS : []),
      ...routines.filter(({ role }) => role !== 'main').map((routine) => `${this.signature(routine)};`),
      ...routines.flatMap((routine) => this.routine(routine)),
    ];
  }

  private stored(storage: Storage) {
    return this.program.variables.filter((variable) => variable.storage === storage);
  }

  private initialiser({ type, storage, length, initial }: Variable) {
    if (storage !== 'global' && storage !== 'thread-local') return undefined;
    const repeated = (text: string) => (length > 1 ? `{${Array(length).fill(text).join(', ')}}` : text);
    if (type === 'once') return 'PTHREAD_ONCE_INIT';
    if (type === 'mutex' && this.program.initialisesStatically) return repeated('PTHREAD_MUTEX_INITIALIZER');
    return /int|unsigned/.test(C_TYPES[type]) ? repeated(String(initial)) : undefined;
  }

  private definition(variable: Variable) {
    const initialiser = this.initialiser(variable);
    return `${declarator(variable)}${initialiser ? ` = ${initialiser}` : ''};`;
  }

  private setUp(variable: Variable): string[] {
    if (this.initialiser(variable) || variable.type === 'handle') return [];
    const place = spell(variable, variable.length > 1 ? 'i' : undefined);
    const calls: Partial<Record<Variable['type'], string>> = {
      mutex: `pthread_mutex_init(&${place}, 0);`,
      'recursive mutex': `{ pthread_mutexattr_t kind; pthread_mutexattr_init(&kind); pthread_mutexattr_settype(&kind, PTHREAD_MUTEX_RECURSIVE); pthread_mutex_init(&${place}, &kind); }`,
      rwlock: `pthread_rwlock_init(&${place}, 0);`,
      condition: `pthread_cond_init(&${place}, 0);`,
      semaphore: `sem_init(&${place}, 0, ${variable.initial});`,
      barrier: `pthread_barrier_init(&${place}, 0, ${variable.initial});`,
    };
    const allocation = `if (!(${place.slice(2, -1)} = malloc(sizeof ${place}))) abort(); `;
    const text = `${variable.storage === 'blocks' ? allocation : ''}${calls[variable.type] ?? `${place} = ${variable.initial};`}`;
    return [variable.length > 1 ? `for (int i = 0; i < ${variable.length}; i++) { ${text} }` : text];
  }

  private get argumentType() {
    return this.program.argument === 'pointer' ? 'int *' : 'int ';
  }

  private signature({ name, role }: Routine) {
    return {
      main: 'int main(void)',
      thread: `void *${name}(void *given)`,
      helper: `static int ${name}(int depth, ${this.argumentType}argument)`,
      initialiser: `static void ${name}(void)`,
    }[role];
  }

  private routine(routine: Routine) {
    const { role } = routine;
    const body = this.block(routine.body, routine);
    const mentions = (name: string) => body.some((line) => new RegExp(`\\b${name}\\b`).test(line));
    const given = role !== 'thread' ? '0' : this.program.argument === 'pointer' ? 'given' : '(int)(long)given';
    const locals = [...LOCALS, 'expected', 'result']
      .filter((name) => mentions(name) && !(role === 'helper' && (name === 'depth' || name === 'argument')))
      .map((name) => {
        if (name === 'argument') return `${this.argumentType}argument = ${given};`;
        return name === 'result' ? 'void *result;' : `int ${name} = 0;`;
      });
    const own = [
      ...this.stored('routine').filter(({ name }) => mentions(name)),
      ...(role === 'main' ? this.stored('main') : []),
    ];
    const allocation = this.stored('heap').length > 0 ? ['if (!(heap = malloc(sizeof *heap))) abort();'] : [];
    const setUp = role === 'main' ? [...allocation, ...this.program.variables.flatMap((each) => this.setUp(each))] : [];
    return [
      '',
      `${this.signature(routine)} {`,
      ...indent([...locals, ...own.map((variable) => `${declarator(variable)};`), ...setUp]),
      ...body,
      ...(role === 'initialiser' ? [] : ['  return 0;']),
      '}',
    ];
  }

  private block(block: Block, routine: Routine): string[] {
    return indent(block.flatMap((statement) => this.statement(statement, routine)));
  }

  private statement(statement: Statement, routine: Routine): string[] {
    switch (statement.kind) {
      case 'set':
        return [`${statement.local} = ${this.expression(statement.value)};`];
      case 'evaluate':
        if (statement.value.kind === 'join') return [`pthread_join(${this.place(statement.value.handle)}, 0);`];
        return [`${this.expression(statement.value)};`];
      case 'add': {
        const { amount } = statement;
        const change = amount === 1 ? '++' : amount === -1 ? '--' : amount < 0 ? ` -= ${-amount}` : ` += ${amount}`;
        return [`${this.place(statement.place)}${change};`];
      }
      case 'if':
        return [
          `if (${this.expression(statement.condition)}) {`,
          ...this.block(statement.body, routine),
          ...(statement.otherwise.length > 0 ? ['} else {', ...this.block(statement.otherwise, routine)] : []),
          '}',
        ];
      case 'while':
        return [`while (${this.expression(statement.condition)}) {`, ...this.block(statement.body, routine), '}'];
      case 'for': {
        const { counter, from, to, body, until } = statement;
        return [
          `for (${counter} = ${from}; ${counter} < ${to}; ${counter}++) {`,
          ...this.block(body, routine),
          ...(until ? [`  if (${this.expression(until)}) break;`] : []),
          '}',
        ];
      }
      case 'atomically':
        return ['__VERIFIER_atomic_begin();', ...this.block(statement.body, routine), '__VERIFIER_atomic_end();'];
      case 'return':
        if (routine.role === 'initialiser') return ['return;'];
        return [`return ${routine.role === 'thread' ? '(void *)(long)' : ''}${this.operand(statement.value)};`];
      case 'exit-thread':
        return ['pthread_exit(0);'];
      case 'create': {
        const argument = `${this.program.argument === 'pointer' ? '' : '(void *)(long)'}${this.operand(statement.argument)}`;
        return [`pthread_create(&${this.place(statement.handle)}, 0, ${statement.routine}, ${argument});`];
      }
      case 'wait':
        return [`pthread_cond_wait(&${this.place(statement.condition)}, &${this.place(statement.mutex)});`];
      case 'barrier':
        return [`pthread_barrier_wait(&${spell(statement.barrier)});`];
      case 'once':
        return [`pthread_once(&${spell(statement.flag)}, ${statement.routine});`];
      case 'probe':
        return [];
      case 'assert': {
        this.assertions.push(statement);
        const callee = statement.aborts ? 'assert' : CHECK_FUNCTION;
        return [`${callee}(${this.expression(statement.condition)}); // ${this.label(statement)}`];
      }
    }
  }

  private place(place: Place): string {
    if (place.kind === 'pointee') return `(*${this.operand(place.pointer)})`;
    return spell(place.variable, place.index && this.expression(place.index));
  }

  private operand(expression: Expression) {
    const text = this.expression(expression);
    return expression.kind === 'binary' || expression.kind === 'choice' ? `(${text})` : text;
  }

  private expression(expression: Expression): string {
    switch (expression.kind) {
      case 'constant':
        return `${expression.value}${expression.value >= 2 ** 31 ? 'u' : ''}`;
      case 'local':
        return expression.name;
      case 'address':
        return `&${this.place(expression.place)}`;
      case 'binary':
        return `${this.operand(expression.left)} ${expression.operator} ${this.operand(expression.right)}`;
      case 'choice':
        return expression.count === 2 && !this.program.prefersRand
          ? '__VERIFIER_nondet_bool()'
          : `rand() % ${expression.count}`;
      case 'operation': {
        const { name, place, operands } = expression;
        const spelling =
          (typeOf(place) === 'atomic_int' && ATOMIC_SPELLINGS[name]) ||
          (this.program.wrapsLocks && WRAPPED_SPELLINGS[name]) ||
          SPELLINGS[name];
        return spelling(this.place(place), ...operands.map((operand) => this.expression(operand)));
      }
      case 'call':
        return `${expression.callee}(${this.expression(expression.depth)}, argument)`;
      case 'join':
        return `(pthread_join(${this.place(expression.handle)}, &result), (int)(long)result)`;
    }
  }
}
