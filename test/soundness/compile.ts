import {
  type Assert,
  at,
  type Block,
  binary,
  constant,
  type Expression,
  LOCALS,
  load,
  local,
  type Operation,
  type Operator,
  type Place,
  type Probe,
  type Program,
  perform,
  type Statement,
  set,
  typeOf,
  type Variable,
} from './syntax.js';

export const MAXIMUM_THREADS = 6;

/** A step that other threads can see. It pops `operands` values and an address, and pushes one result. */
export interface Action {
  readonly kind: 'action';
  readonly name: Operation | 'arrive' | 'depart' | 'enter-once' | 'create' | 'join' | 'begin-atomic' | 'end-atomic';
  readonly type: Variable['type'];
  readonly operands: number;
}

/** Code for a stack machine. */
export type Code =
  | Action
  | { readonly kind: 'push' | 'get' | 'set' | 'choose'; readonly value: number }
  | { readonly kind: 'pop' | 'duplicate' | 'thread' | 'return' | 'exit' }
  | { readonly kind: 'binary'; readonly operator: Operator; readonly unsigned: boolean }
  | { readonly kind: 'index'; readonly length: number }
  | { readonly kind: 'jump' | 'jump-if-zero'; target: number }
  | { readonly kind: 'call'; readonly routine: number }
  | { readonly kind: 'probe'; readonly statement: Probe }
  | { readonly kind: 'assert'; readonly statement: Assert };

function isUnsigned(expression: Expression): boolean {
  if (expression.kind === 'constant') return expression.value >= 2 ** 31;
  if (expression.kind === 'operation') return typeOf(expression.place) === 'unsigned';
  if (expression.kind !== 'binary' || !['+', '-', '%', '&'].includes(expression.operator)) return false;
  return isUnsigned(expression.left) || isUnsigned(expression.right);
}

export class Compiled {
  readonly code: Code[] = [];
  /** Where each of the program's routines starts. */
  readonly entries: number[] = [];
  /** The initial memory. Address 0 is the null pointer. */
  readonly memory: number[] = [0];
  private readonly addresses = new Map<Variable, number>();

  constructor(private readonly program: Program) {
    for (const variable of program.variables) {
      this.addresses.set(variable, this.memory.length);
      const cells = isPerThread(variable) ? MAXIMUM_THREADS : variable.length;
      this.memory.push(...Array(cells).fill(variable.type === 'barrier' ? 0 : variable.initial));
    }
    for (const routine of program.routines) {
      this.entries.push(this.code.length);
      this.block([...routine.body, { kind: 'return', value: constant(0) }]);
    }
  }

  routine(name: string) {
    return this.program.routines.findIndex((routine) => routine.name === name);
  }

  private emit(...code: Code[]) {
    this.code.push(...code);
  }

  private action(name: Action['name'], type: Variable['type'], operands: number) {
    this.emit({ kind: 'action', name, type, operands });
  }

  /** Emits a jump, and returns a function that points it at the next instruction. */
  private forward(kind: 'jump' | 'jump-if-zero') {
    const jump = { kind, target: 0 };
    this.emit(jump);
    return () => {
      jump.target = this.code.length;
    };
  }

  private block(block: Block) {
    for (const statement of block) this.statement(statement);
  }

  private statement(statement: Statement): void {
    const pop = { kind: 'pop' } as const;
    switch (statement.kind) {
      case 'set':
        this.expression(statement.value);
        this.emit({ kind: 'set', value: LOCALS.indexOf(statement.local) });
        break;
      case 'evaluate':
        this.expression(statement.value);
        this.emit(pop);
        break;
      case 'add':
        this.add(statement.place, statement.amount);
        break;
      case 'if':
        this.expression(statement.condition);
        this.branch(
          () => this.block(statement.body),
          () => this.block(statement.otherwise),
        );
        break;
      case 'while':
        this.loop(statement.condition, statement.body);
        break;
      case 'for': {
        const { counter, from, to, body, until } = statement;
        this.statement(set(counter, constant(from)));
        this.loop(binary(local(counter), '<', to), body, until, [set(counter, binary(local(counter), '+', 1))]);
        break;
      }
      case 'atomically':
        this.signal('begin-atomic');
        this.block(statement.body);
        this.signal('end-atomic');
        break;
      case 'return':
        this.expression(statement.value);
        this.emit({ kind: 'return' });
        break;
      case 'exit-thread':
        this.emit({ kind: 'exit' });
        break;
      case 'create':
        this.address(statement.handle);
        this.expression(constant(this.routine(statement.routine)));
        this.expression(statement.argument);
        this.action('create', 'handle', 2);
        this.emit(pop);
        break;
      case 'wait':
        // A wait may always wake spuriously, so signals add no behaviour.
        this.block([perform('unlock', statement.mutex), perform('lock', statement.mutex)]);
        break;
      case 'barrier':
        this.address(at(statement.barrier));
        this.emit({ kind: 'duplicate' }, { kind: 'push', value: statement.barrier.initial });
        this.action('arrive', 'barrier', 1);
        this.action('depart', 'barrier', 1);
        this.emit(pop);
        break;
      case 'once':
        this.address(at(statement.flag));
        this.action('enter-once', 'once', 0);
        this.branch(() => {
          this.emit({ kind: 'push', value: 0 }, { kind: 'push', value: 0 });
          this.emit({ kind: 'call', routine: this.routine(statement.routine) }, pop);
          this.statement(perform('store', at(statement.flag), 2));
        });
        break;
      case 'probe':
        for (const subject of statement.subjects) this.expression(subject);
        this.emit({ kind: 'probe', statement });
        break;
      case 'assert':
        this.expression(statement.condition);
        this.emit({ kind: 'assert', statement });
    }
  }

  private signal(name: 'begin-atomic' | 'end-atomic') {
    this.emit({ kind: 'push', value: 0 });
    this.action(name, 'int', 0);
    this.emit({ kind: 'pop' });
  }

  private add(place: Place, amount: number) {
    const type = typeOf(place);
    this.address(place);
    if (type === 'atomic_int') {
      this.emit({ kind: 'push', value: amount });
      this.action('fetch-add', type, 1);
    } else {
      this.emit({ kind: 'duplicate' });
      this.action('load', type, 0);
      this.emit({ kind: 'push', value: amount }, { kind: 'binary', operator: '+', unsigned: type === 'unsigned' });
      this.action('store', type, 1);
    }
    this.emit({ kind: 'pop' });
  }

  private branch(yes: () => void, no?: () => void) {
    const toOtherwise = this.forward('jump-if-zero');
    yes();
    const toEnd = this.forward('jump');
    toOtherwise();
    no?.();
    toEnd();
  }

  private loop(condition: Expression, body: Block, until?: Expression, step: Block = []) {
    const head = this.code.length;
    this.expression(condition);
    const exits = [this.forward('jump-if-zero')];
    this.block(body);
    if (until) {
      this.expression(binary(until, '==', 0));
      exits.push(this.forward('jump-if-zero'));
    }
    this.block(step);
    this.emit({ kind: 'jump', target: head });
    for (const exit of exits) exit();
  }

  private address(place: Place) {
    if (place.kind === 'pointee') {
      this.expression(place.pointer);
      return;
    }
    const { variable, index } = place;
    this.emit({ kind: 'push', value: this.addresses.get(variable) as number });
    if (isPerThread(variable)) {
      this.emit({ kind: 'thread' }, { kind: 'index', length: MAXIMUM_THREADS });
    } else if (index) {
      this.expression(index);
      this.emit({ kind: 'index', length: variable.length });
    }
  }

  private expression(expression: Expression): void {
    switch (expression.kind) {
      case 'constant':
        this.emit({ kind: 'push', value: expression.value });
        break;
      case 'local':
        this.emit({ kind: 'get', value: LOCALS.indexOf(expression.name) });
        break;
      case 'address':
        this.address(expression.place);
        break;
      case 'binary': {
        const { left, operator, right } = expression;
        const truthOfRight = () => this.expression(binary(right, '!=', 0));
        this.expression(left);
        if (operator === '&&') this.branch(truthOfRight, () => this.expression(constant(0)));
        else if (operator === '||') this.branch(() => this.expression(constant(1)), truthOfRight);
        else {
          this.expression(right);
          this.emit({ kind: 'binary', operator, unsigned: isUnsigned(left) || isUnsigned(right) });
        }
        break;
      }
      case 'choice':
        this.emit({ kind: 'choose', value: expression.count });
        break;
      case 'operation':
        this.address(expression.place);
        for (const operand of expression.operands) this.expression(operand);
        this.action(expression.name, typeOf(expression.place), expression.operands.length);
        break;
      case 'call':
        this.expression(expression.depth);
        this.expression(local('argument'));
        this.emit({ kind: 'call', routine: this.routine(expression.callee) });
        break;
      case 'join':
        this.expression(load(expression.handle));
        this.action('join', 'handle', 0);
    }
  }
}

function isPerThread({ storage }: Variable) {
  return storage === 'thread-local' || storage === 'routine';
}
