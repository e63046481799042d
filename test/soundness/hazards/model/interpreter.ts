import { HappensBefore, type Knower } from './happens-before.js';
import type { Wait } from './phase.js';
import { Cell, type Code, FUNCTIONS, POINTERS, type State, type Storage, type Thread, Unsuitable } from './state.js';
import type { Truth } from './truth.js';

const LARGEST_INTEGER = 40;
const MOST_THREADS = 6;
/** A move that has jumped back so often is in a loop that no other thread can see, and pauses all the same. */
const MOST_ROUNDS = 24;
/** The return address of a thread's first function. */
const NOWHERE = -1;
const HALT = Symbol('halt');

const OPERATORS: Record<string, (a: number, b: number) => number | boolean> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '%': (a, b) => a % b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};

/** Makes moves, and tells `truth` of what goes wrong in them. A move is one visible step and the hidden ones after it. */
export class Interpreter {
  readonly order = new HappensBefore();
  /** The cells that have been seen in a race. Plain accesses to the others are hidden. */
  readonly racy = new Set<Cell>();
  state!: State;
  id = 0;
  line = 0;
  /** Which outcome the visible step is to have, and how many it turned out to have. */
  choice = 0;
  choices = 1;
  /** If it is set, it gets every line that is run. */
  visited: Set<number> | undefined;
  private readonly cells: Cell[] = [];
  private readonly blocks = new Map<string, Cell>();
  private readonly startled: number[] = [];

  constructor(
    readonly code: Code,
    readonly truth: Truth,
  ) {}

  get thread(): Thread {
    return this.state.threads[this.id];
  }

  begin(argc: number): State {
    this.state = { threads: [], memory: [], knowledge: [] };
    this.addThread(0, [NOWHERE, argc, 0]);
    this.settle();
    return this.state;
  }

  /** Changes `state`, which is of no use afterwards if the thread turns out to wait. */
  move(state: State, id: number, choice: number): Wait | undefined {
    this.state = state;
    this.choice = choice;
    this.choices = 1;
    const wait = this.run(id, true);
    this.settle();
    return wait;
  }

  spawn(routine: number, argument: number) {
    const child = this.addThread(routine - FUNCTIONS, [NOWHERE, argument]);
    this.tell(this.id, child);
    return child;
  }

  /** Ends the phase in which another thread sleeps. */
  wake(id: number) {
    this.state.threads[id].next++;
    this.startled.push(id);
  }

  call(callee: number, values: readonly number[]) {
    if (callee < FUNCTIONS) this.undefinedBehaviour();
    this.thread.stack.push(this.thread.next, ...values);
    this.thread.next = callee - FUNCTIONS;
  }

  end(result: number) {
    const { thread } = this;
    for (const { lock, line } of thread.held) if (!this.freedAt(lock)) this.truth.misuses.add(line);
    thread.stack.splice(0, thread.stack.length, result);
    thread.status = 'ended';
  }

  halt(): never {
    throw HALT;
  }

  misuse(): never {
    this.truth.misuses.add(this.line);
    return this.halt();
  }

  undefinedBehaviour(): never {
    this.truth.isPartial = true;
    return this.halt();
  }

  tell(from: Knower, to: Knower) {
    this.order.tell(this.state, from, to);
  }

  block(name: string, storage: Storage) {
    if (!this.blocks.has(name)) this.blocks.set(name, new Cell(this.cells, storage));
    return this.blocks.get(name) as Cell;
  }

  cellAt(address: number): Cell {
    return this.cells[address - POINTERS] ?? this.undefinedBehaviour();
  }

  access(cell: Cell, writes: boolean, isAtomic = false) {
    const { state, id: thread, line, truth } = this;
    const freedAt = this.freedAt(cell);
    if (freedAt) {
      truth.usesAfterFree.add(line, freedAt);
      this.halt();
    }
    if (cell.storage === 'frame' && !state.memory[cell.block.id]) throw new Unsuitable('a local outlives its call');
    if (state.threads.length === 1 || cell.isPrivate) return;
    for (const other of this.order.perform(state, { cell, thread, line, writes, isAtomic })) {
      truth.races.add(line, other.line);
      this.racy.add(cell).add(other.cell);
    }
  }

  read(cell: Cell) {
    return this.state.memory[cell.id] ?? (cell.isZeroed ? 0 : this.undefinedBehaviour());
  }

  write(cell: Cell, value: number) {
    if (value < FUNCTIONS && Math.abs(value) > LARGEST_INTEGER) throw new Unsuitable('a number grows without end');
    this.state.memory[cell.id] = value === 0 && cell.isZeroed ? undefined : value;
  }

  isRacy(address: number) {
    return this.racy.has(this.cells[address - POINTERS]);
  }

  private freedAt({ storage, block }: Cell) {
    return storage === 'malloc' || storage === 'calloc' ? this.state.memory[block.id] : undefined;
  }

  private addThread(next: number, stack: number[]) {
    const { threads } = this.state;
    if (threads.length === MOST_THREADS) throw new Unsuitable('too many threads');
    this.startled.push(threads.length);
    return threads.push({ next, stack, held: [], status: 'running', isClaimed: false, allocations: 0, lentAt: 0 }) - 1;
  }

  private settle() {
    for (let id = this.startled.pop(); id !== undefined; id = this.startled.pop()) this.run(id, false);
  }

  private run(id: number, mayBeSeen: boolean): Wait | undefined {
    this.id = id;
    const { thread } = this;
    try {
      for (let rounds = 0, isFirst = mayBeSeen; thread.status === 'running' && rounds < MOST_ROUNDS; isFirst = false) {
        const at = thread.next;
        if (!isFirst && this.isVisible(thread)) break;
        const wait = this.step(thread);
        if (wait) return wait;
        if (thread.next <= at && this.code.instructions[at].kind === 'jump') rounds++;
      }
    } catch (error) {
      if (error !== HALT) throw error;
      thread.status = 'halted';
    }
    return undefined;
  }

  private isVisible({ next, stack }: Thread) {
    const instruction = this.code.instructions[next];
    if (instruction.kind === 'load') return this.isRacy(stack[stack.length - 1]);
    if (instruction.kind === 'store') return this.isRacy(stack[stack.length - 2]);
    return instruction.kind === 'library' && !instruction.phase.isHidden?.(this, stack.slice(-instruction.count));
  }

  private step(thread: Thread): Wait | undefined {
    const instruction = this.code.instructions[thread.next++];
    const { stack } = thread;
    const pop = () => stack.pop() as number;
    this.line = instruction.line;
    this.visited?.add(this.line);
    switch (instruction.kind) {
      case 'push':
        stack.push(instruction.value);
        break;
      case 'copy':
        stack.push(stack[stack.length - 1]);
        break;
      case 'drop':
        pop();
        break;
      case 'variable': {
        const cell = this.blockOf(instruction.owner).part(instruction.name);
        cell.isPrivate = instruction.isPrivate;
        stack.push(cell.address);
        break;
      }
      case 'member':
        stack.push(this.cellAt(pop()).part(instruction.name).address);
        break;
      case 'first-element': {
        const array = this.cellAt(pop());
        array.length = instruction.length;
        stack.push(array.part(0).address);
        break;
      }
      case 'element': {
        const offset = pop();
        stack.push(this.shifted(this.cellAt(pop()), offset).address);
        break;
      }
      case 'load': {
        const cell = this.cellAt(pop());
        this.access(cell, false);
        stack.push(this.read(cell));
        break;
      }
      case 'store': {
        const value = pop();
        const cell = this.cellAt(pop());
        this.access(cell, true);
        this.write(cell, value + (instruction.adding ?? 0));
        stack.push(value);
        break;
      }
      case 'binary': {
        const right = pop();
        const result = Number(OPERATORS[instruction.operator](pop(), right));
        stack.push(Number.isNaN(result) ? this.undefinedBehaviour() : result);
        break;
      }
      case 'jump':
      case 'unless':
        if (instruction.kind === 'jump' || pop() === 0) thread.next = instruction.to;
        break;
      case 'start':
        thread.next = instruction.main;
        break;
      case 'call': {
        const [callee, ...values] = stack.splice(-1 - instruction.count);
        this.call(callee, values);
        break;
      }
      case 'enter':
        this.enter(this.blockOf(instruction.function), instruction.parameters);
        break;
      case 'return':
        if (instruction.function === 'main') this.halt();
        this.leave(this.blockOf(instruction.function), pop(), pop());
        break;
      case 'library': {
        const depth = stack.length - instruction.count;
        const outcome = instruction.phase.run(this, stack.slice(depth));
        if (typeof outcome !== 'number') return outcome;
        stack.splice(depth, instruction.count, outcome);
        thread.next = instruction.to;
      }
    }
    return undefined;
  }

  private blockOf(owner: string | undefined) {
    if (owner === undefined) return this.block('globals', 'static');
    return this.block(`${owner} ${this.id}`, owner === 'thread' ? 'static' : 'frame');
  }

  private shifted(cell: Cell, offset: number) {
    if (offset === 0) return cell;
    const index = Number(cell.key) + offset;
    return cell.parent && index >= 0 && index < cell.parent.length
      ? cell.parent.part(index)
      : this.undefinedBehaviour();
  }

  private enter(frame: Cell, parameters: readonly string[]) {
    if (this.state.memory[frame.id]) throw new Unsuitable('recursion');
    this.write(frame, 1);
    for (const name of parameters.toReversed()) this.write(frame.part(name), this.thread.stack.pop() as number);
  }

  private leave(frame: Cell, result: number, to: number) {
    const clear = (cell: Cell) => {
      this.state.memory[cell.id] = undefined;
      cell.parts.forEach(clear);
    };
    clear(frame);
    if (to === NOWHERE) return this.end(result);
    this.thread.stack.push(result);
    this.thread.next = to;
  }
}
