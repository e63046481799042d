/** The small language of the generated programs. `print.ts` spells it as C and `model.ts` gives it a meaning. */

export type NumberType = 'int' | 'unsigned' | 'unsigned char' | 'atomic_int';
export type SyncType = 'mutex' | 'recursive mutex' | 'rwlock' | 'condition' | 'semaphore' | 'barrier' | 'once';

export type Storage =
  | 'global'
  /** A member of one global struct. */
  | 'field'
  /** A member of one struct on the heap. */
  | 'heap'
  /** One heap block for each element, all from one allocation site. */
  | 'blocks'
  /** A local of `main`, which other threads reach through pointers. */
  | 'main'
  | 'thread-local'
  /** A local of every start routine. */
  | 'routine';

export interface Variable {
  readonly name: string;
  readonly type: NumberType | SyncType | 'pointer' | 'handle';
  readonly storage: Storage;
  /** More than 1 makes an array. */
  readonly length: number;
  /** Of every element. For a barrier, the number of threads that it waits for. */
  readonly initial: number;
}

/** `argument` is the thread's argument, which is handed on to every helper. `depth` bounds a recursion. */
export const LOCALS = ['depth', 'argument', 'a', 'b', 'taken', 'i', 'j', 'k'] as const;
export type Local = (typeof LOCALS)[number];

export type Place =
  | { readonly kind: 'variable'; readonly variable: Variable; readonly index?: Expression }
  | { readonly kind: 'pointee'; readonly pointer: Expression };

export type Operator = '+' | '-' | '%' | '&' | '==' | '!=' | '<' | '<=' | '>' | '>=' | '&&' | '||';

/** Each is one indivisible step on one place. One that may not succeed gives 1 if it did. */
export type Operation =
  | 'load'
  | 'store'
  | 'fetch-add'
  | 'exchange'
  | 'compare-exchange'
  | 'lock'
  | 'try-lock'
  | 'unlock'
  | 'read-lock'
  | 'write-lock'
  | 'try-write-lock'
  | 'rw-unlock'
  | 'post'
  | 'take'
  | 'try-take'
  | 'signal'
  | 'broadcast';

export type Expression =
  | { readonly kind: 'constant'; readonly value: number }
  | { readonly kind: 'local'; readonly name: Local }
  | { readonly kind: 'address'; readonly place: Place }
  | { readonly kind: 'binary'; readonly operator: Operator; readonly left: Expression; readonly right: Expression }
  /** Any of 0 to `count - 1`. */
  | { readonly kind: 'choice'; readonly count: number }
  | { readonly kind: 'operation'; readonly name: Operation; readonly place: Place; readonly operands: Expression[] }
  | { readonly kind: 'call'; readonly callee: string; readonly depth: Expression }
  /** What the thread returned. */
  | { readonly kind: 'join'; readonly handle: Place };

export type Statement =
  | { readonly kind: 'set'; readonly local: Local; readonly value: Expression }
  | { readonly kind: 'evaluate'; readonly value: Expression }
  /** `place += amount`, which is a load and a store unless the place is atomic. */
  | { readonly kind: 'add'; readonly place: Place; readonly amount: number }
  | { readonly kind: 'if'; readonly condition: Expression; readonly body: Block; readonly otherwise: Block }
  | { readonly kind: 'while'; readonly condition: Expression; readonly body: Block }
  | {
      readonly kind: 'for';
      readonly counter: Local;
      readonly from: number;
      readonly to: number;
      readonly body: Block;
      /** Tested after the body, for a `break`. */
      readonly until?: Expression;
    }
  | { readonly kind: 'atomically'; readonly body: Block }
  | { readonly kind: 'return'; readonly value: Expression }
  | { readonly kind: 'exit-thread' }
  | { readonly kind: 'create'; readonly handle: Place; readonly routine: string; readonly argument: Expression }
  | { readonly kind: 'wait'; readonly condition: Place; readonly mutex: Place }
  | { readonly kind: 'barrier'; readonly barrier: Variable }
  | { readonly kind: 'once'; readonly flag: Variable; readonly routine: string }
  /** Where an assertion will go, once the model has seen which values `subjects` take. */
  | { readonly kind: 'probe'; readonly subjects: readonly Expression[] }
  | { readonly kind: 'assert'; readonly condition: Expression; readonly aborts: boolean };

export type Block = readonly Statement[];
export type Probe = Extract<Statement, { kind: 'probe' }>;
export type Assert = Extract<Statement, { kind: 'assert' }>;

export interface Routine {
  readonly name: string;
  readonly role: 'main' | 'thread' | 'helper' | 'initialiser';
  readonly body: Block;
}

export interface Program {
  readonly variables: readonly Variable[];
  readonly routines: readonly Routine[];
  readonly argument: 'number' | 'pointer';
  /** Mutexes are taken through functions of the program's own. */
  readonly wrapsLocks: boolean;
  /** Mutexes get a static initialiser where they can. */
  readonly initialisesStatically: boolean;
  /** A choice of two is `rand() % 2`, not `__VERIFIER_nondet_bool()`. */
  readonly prefersRand: boolean;
}

export const constant = (value: number): Expression => ({ kind: 'constant', value });
export const local = (name: Local): Expression => ({ kind: 'local', name });
export const choice = (count = 2): Expression => ({ kind: 'choice', count });

const lift = (value: Expression | number): Expression => (typeof value === 'number' ? constant(value) : value);

export function at(variable: Variable, index?: Expression | number): Place {
  return { kind: 'variable', variable, index: index === undefined ? undefined : lift(index) };
}

export function binary(left: Expression, operator: Operator, right: Expression | number): Expression {
  return { kind: 'binary', operator, left, right: lift(right) };
}

export function operation(name: Operation, place: Place, ...operands: (Expression | number)[]): Expression {
  return { kind: 'operation', name, place, operands: operands.map(lift) };
}

export function perform(name: Operation, place: Place, ...operands: (Expression | number)[]): Statement {
  return { kind: 'evaluate', value: operation(name, place, ...operands) };
}

export const load = (place: Place) => operation('load', place);
export const store = (place: Place, value: Expression | number) => perform('store', place, value);
export const add = (place: Place, amount: number): Statement => ({ kind: 'add', place, amount });
export const set = (name: Local, value: Expression): Statement => ({ kind: 'set', local: name, value });
export const probe = (...subjects: Expression[]): Statement => ({ kind: 'probe', subjects });
export const loop = (condition: Expression, body: Block = []): Statement => ({ kind: 'while', condition, body });

export function when(condition: Expression, body: Block, otherwise: Block = []): Statement {
  return { kind: 'if', condition, body, otherwise };
}

export function typeOf(place: Place): Variable['type'] {
  return place.kind === 'variable' ? place.variable.type : 'int';
}

/** Rebuilds `block` with each statement replaced by what `change` makes of it, innermost first. */
export function rewrite(block: Block, change: (statement: Statement) => Block): Block {
  return block.flatMap((statement) => {
    if (!('body' in statement)) return change(statement);
    const body = rewrite(statement.body, change);
    if (statement.kind !== 'if') return change({ ...statement, body });
    return change({ ...statement, body, otherwise: rewrite(statement.otherwise, change) });
  });
}

export function rewriteProgram(program: Program, change: (statement: Statement) => Block): Program {
  return { ...program, routines: program.routines.map((each) => ({ ...each, body: rewrite(each.body, change) })) };
}

/** In the order in which `rewrite` visits them. */
export function statementsOf(block: Block): Statement[] {
  const statements: Statement[] = [];
  rewrite(block, (statement) => {
    statements.push(statement);
    return [];
  });
  return statements;
}
