import type { Action, Compiled } from './compile.js';
import { type Assert, LOCALS, type Operator, type Probe } from './syntax.js';

/** The program has undefined behaviour, or is too large to explore. */
export class Unsuitable extends Error {}

export type Truth = 'holds' | 'fails' | 'unreachable';

/** What one thread knows between two steps that others can see. */
export type ThreadState = { readonly id: number } & (
  | { readonly kind: 'aborted' | 'joined' }
  | { readonly kind: 'finished'; readonly result: number }
  | {
      readonly kind: 'poised';
      readonly action: Action;
      readonly address: number;
      readonly operands: readonly number[];
      readonly machine: Machine;
      readonly successors: Map<number, ThreadState[]>;
    }
);

/** A frame is the caller's `next` and `base`, then the locals from `base` on, then operands. */
interface Machine {
  readonly thread: number;
  readonly stack: number[];
  next: number;
  base: number;
}

const MAXIMUM_LOCAL_STEPS = 5000;
const MAXIMUM_STACK = 80;

const OPERATORS: Partial<Record<Operator, (left: number, right: number) => number | boolean>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '%': (left, right) => left % right,
  '&': (left, right) => left & right,
  '==': (left, right) => left === right,
  '!=': (left, right) => left !== right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
};

function compute(operator: Operator, left: number, right: number, unsigned: boolean) {
  const apply = OPERATORS[operator] as (left: number, right: number) => number | boolean;
  if (unsigned) return Number(apply(left >>> 0, right >>> 0)) >>> 0;
  const result = Number(apply(left, right));
  if (result !== (result | 0)) throw new Unsuitable('signed overflow');
  return result | 0;
}

/** Runs the private steps of threads, each only once, and notes what their probes and assertions see. */
export class ThreadStates {
  readonly all: ThreadState[] = [];
  readonly truths = new Map<Assert, Truth>();
  /** The distinct tuples of values that each probe saw. */
  readonly observations = new Map<Probe, Map<string, number[]>>();
  private readonly known = new Map<string, ThreadState>();
  private readonly starts = new Map<string, ThreadState[]>();
  readonly joined = this.intern('joined', (id) => ({ id, kind: 'joined' }));

  constructor(private readonly compiled: Compiled) {}

  start(thread: number, routine: number, argument: number) {
    const key = `${thread} ${routine} ${argument}`;
    const stack = [-1, 0, ...LOCALS.map((name) => (name === 'argument' ? argument : 0))];
    const states =
      this.starts.get(key) ?? this.settle({ thread, stack, next: this.compiled.entries[routine], base: 2 });
    this.starts.set(key, states);
    return states;
  }

  /** The states that may follow once the action of `state` has given `result`. */
  resume(state: Extract<ThreadState, { kind: 'poised' }>, result: number) {
    let states = state.successors.get(result);
    if (!states) {
      states = this.settle({ ...state.machine, stack: [...state.machine.stack, result] });
      state.successors.set(result, states);
    }
    return states;
  }

  private intern(key: string, make: (id: number) => ThreadState) {
    let state = this.known.get(key);
    if (!state) {
      state = make(this.all.length);
      this.all.push(state);
      this.known.set(key, state);
    }
    return state;
  }

  private finished(result: number) {
    return [this.intern(`finished ${result}`, (id) => ({ id, kind: 'finished', result }))];
  }

  private settle(machine: Machine, choicesSeen = new Set<string>()): ThreadState[] {
    const { stack } = machine;
    const pop = () => stack.pop() as number;
    const key = () => `${machine.thread} ${machine.next} ${stack}`;
    for (let steps = 0; steps < MAXIMUM_LOCAL_STEPS && stack.length < MAXIMUM_STACK; steps++) {
      const code = this.compiled.code[machine.next++];
      switch (code.kind) {
        case 'push':
          stack.push(code.value);
          break;
        case 'get':
          stack.push(stack[machine.base + code.value]);
          break;
        case 'set':
          stack[machine.base + code.value] = pop() | 0;
          break;
        case 'pop':
          pop();
          break;
        case 'duplicate':
          stack.push(stack[stack.length - 1]);
          break;
        case 'thread':
          stack.push(machine.thread);
          break;
        case 'binary': {
          const right = pop();
          stack.push(compute(code.operator, pop(), right, code.unsigned));
          break;
        }
        case 'index': {
          const index = pop();
          if (index < 0 || index >= code.length) throw new Unsuitable('index out of bounds');
          stack.push(pop() + index);
          break;
        }
        case 'jump':
          machine.next = code.target;
          break;
        case 'jump-if-zero':
          if (pop() === 0) machine.next = code.target;
          break;
        case 'call': {
          const given = stack.splice(-2);
          stack.push(machine.next, machine.base);
          machine.base = stack.length;
          machine.next = this.compiled.entries[code.routine];
          stack.push(...LOCALS.map((_, index) => given[index] ?? 0));
          break;
        }
        case 'return': {
          const result = pop() | 0;
          [machine.next, machine.base] = stack.splice(machine.base - 2);
          if (machine.next < 0) return this.finished(result);
          stack.push(result);
          break;
        }
        case 'exit':
          return this.finished(0);
        case 'probe': {
          const values = stack.splice(-code.statement.subjects.length);
          const seen = this.observations.get(code.statement) ?? new Map();
          this.observations.set(code.statement, seen.set(String(values), values));
          break;
        }
        case 'assert': {
          const holds = pop() !== 0;
          if (this.truths.get(code.statement) !== 'fails') this.truths.set(code.statement, holds ? 'holds' : 'fails');
          // The abort can be put off for any time, so stopping this thread alone leaves the same states reachable.
          if (!holds && code.statement.aborts) return [this.intern('aborted', (id) => ({ id, kind: 'aborted' }))];
          break;
        }
        case 'choose':
          if (choicesSeen.has(key())) return [];
          if (choicesSeen.add(key()).size > 200) throw new Unsuitable('too many choices');
          return Array.from({ length: code.value }, (_, value) => value).flatMap((value) =>
            this.settle({ ...machine, stack: [...stack, value] }, choicesSeen),
          );
        case 'action':
          return [
            this.intern(key(), (id) => {
              const [address, ...operands] = stack.splice(-1 - code.operands);
              return { id, kind: 'poised', action: code, address, operands, machine, successors: new Map() };
            }),
          ];
      }
    }
    throw new Unsuitable('a thread runs on alone');
  }
}
