import { type Action, Compiled, MAXIMUM_THREADS } from './compile.js';
import type { Program, Variable } from './syntax.js';
import { type ThreadState, ThreadStates, Unsuitable } from './thread-states.js';

const MAXIMUM_STATES = 6000;
/** Values stay this close to zero, modulo 2^32, so that one UTF-16 unit holds each. */
const MAXIMUM_VALUE = 300;

/** The cell's new value and the step's result, or undefined if the thread must wait. */
type Outcome = readonly [value: number, result: number] | undefined;
type Rule = (old: number, operands: readonly number[], self: number, type: Variable['type']) => Outcome;

function undefinedBehaviour(what: string): never {
  throw new Unsuitable(what);
}

// A held mutex is `8 * depth + holder`, a written rwlock is `-holder` and a read one counts its readers.
const tryLock: Rule = (old, _, self, type) => {
  if (old === 0) return [8 + self, 1];
  if (old % 8 !== self) return [old, 0];
  return type === 'recursive mutex' ? [old + 8, 1] : undefinedBehaviour('locks a mutex twice');
};
const tryWriteLock: Rule = (old, _, self) => {
  if (old === -self) undefinedBehaviour('locks a rwlock twice');
  return old === 0 ? [-self, 1] : [old, 0];
};
const tryTake: Rule = (old) => (old > 0 ? [old - 1, 1] : [old, 0]);

function untilItSucceeds(attempt: Rule): Rule {
  return (...given) => {
    const outcome = attempt(...given);
    return outcome?.[1] ? outcome : undefined;
  };
}

const RULES: Record<Exclude<Action['name'], 'create' | 'join' | 'begin-atomic' | 'end-atomic'>, Rule> = {
  load: (old, _, __, type) => [old, type === 'unsigned' ? old >>> 0 : old],
  store: (_, [value]) => [value, 0],
  'fetch-add': (old, [amount]) => [old + amount, old],
  exchange: (old, [value]) => [value, old],
  'compare-exchange': (old, [expected, value]) => (old === expected ? [value, 1] : [old, 0]),
  'try-lock': tryLock,
  lock: untilItSucceeds(tryLock),
  unlock: (old, _, self) => (old % 8 === self ? [old < 16 ? 0 : old - 8, 0] : undefinedBehaviour('bad unlock')),
  'read-lock': (old, _, self) => {
    if (old === -self) undefinedBehaviour('locks a rwlock twice');
    return old >= 0 ? [old + 1, 0] : undefined;
  },
  'try-write-lock': tryWriteLock,
  'write-lock': untilItSucceeds(tryWriteLock),
  'rw-unlock': (old, _, self) => (old > 0 ? [old - 1, 0] : old === -self ? [0, 0] : undefinedBehaviour('bad unlock')),
  post: (old) => [old + 1, 0],
  'try-take': tryTake,
  take: untilItSucceeds(tryTake),
  signal: (old) => [old, 0],
  broadcast: (old) => [old, 0],
  // A barrier is `8 * round + arrivals`.
  arrive: (old, [count]) => [(old % 8) + 1 === count ? (old | 7) + 1 : old + 1, old >> 3],
  depart: (old, [round]) => (old >> 3 === round ? undefined : [old, 0]),
  'enter-once': (old) => (old === 0 ? [1, 1] : old === 2 ? [2, 0] : undefined),
};

/**
 * Visits every interleaving under sequential consistency. Throws `Unsuitable` if there is undefined behaviour.
 * The end of `main` stops no other thread, since the exit can be put off for any time.
 */
export function explore(program: Program): Pick<ThreadStates, 'truths' | 'observations'> {
  const compiled = new Compiled(program);
  const threads = new ThreadStates(compiled);
  // A state is the memory, then the id of each thread's state. Cell 0 names the thread in an atomic section.
  const firstThread = compiled.memory.length;
  const seen = new Set<string>();
  const pending: number[][] = [];

  function visit(state: number[], slot: number, successors: readonly ThreadState[]) {
    for (const { id } of successors) {
      state[slot] = id;
      const key = String.fromCharCode(...state);
      if (seen.has(key)) continue;
      if (seen.add(key).size > MAXIMUM_STATES) throw new Unsuitable('too many states');
      pending.push(state.slice());
    }
  }

  function step(before: readonly number[], slot: number, thread: Extract<ThreadState, { kind: 'poised' }>) {
    const { action, address, operands } = thread;
    const self = slot - firstThread + 1;
    const state = before.slice();
    let result = 0;
    if (action.name === 'begin-atomic' || action.name === 'end-atomic') {
      if (action.name === 'begin-atomic' && state[0] !== 0) undefinedBehaviour('nested atomic sections');
      state[0] = action.name === 'begin-atomic' ? self : 0;
    } else if (address === 0) {
      undefinedBehaviour('null pointer or handle');
    } else if (action.name === 'create') {
      const child = state.length - firstThread;
      if (child === MAXIMUM_THREADS) throw new Unsuitable('too many threads');
      state[address] = child;
      for (const { id } of threads.start(child, operands[0], operands[1])) {
        state[firstThread + child] = id;
        visit(state, slot, threads.resume(thread, 0));
      }
      return;
    } else if (action.name === 'join') {
      const other = threads.all[state[firstThread + address]];
      if (other.kind === 'joined' || other === thread) undefinedBehaviour('bad join');
      if (other.kind !== 'finished') return;
      state[firstThread + address] = threads.joined.id;
      result = other.result;
    } else {
      const outcome = RULES[action.name](state[address], operands, self, action.type);
      if (!outcome) return;
      state[address] = action.type === 'unsigned char' ? outcome[0] & 0xff : outcome[0] | 0;
      if (Math.abs(state[address]) > MAXIMUM_VALUE) throw new Unsuitable('a value grows too large');
      result = outcome[1];
    }
    visit(state, slot, threads.resume(thread, result));
  }

  visit([...compiled.memory], firstThread, threads.start(0, compiled.routine('main'), 0));
  for (let state = pending.pop(); state; state = pending.pop()) {
    for (let slot = firstThread; slot < state.length; slot++) {
      const thread = threads.all[state[slot]];
      const mayRun = state[0] === 0 || state[0] === slot - firstThread + 1;
      if (state[0] !== 0 && mayRun && thread.kind === 'finished') undefinedBehaviour('ends in an atomic section');
      if (mayRun && thread.kind === 'poised') step(state, slot, thread);
    }
  }
  return threads;
}
