import { constant, type Expression } from '../../../ir/expression.js';
import type { Temp } from '../../../ir/instruction.js';
import type { ScalarType } from '../../../ir/scalar.js';
import type { LockType, WaitableType } from '../../../libc/action.js';
import { SEM_VALUE_MAX } from '../../../libc/constants.js';
import { type LockMode, read, type Step } from '../../graph.js';
import { type Builder, coerce, compare, compute, movedBy } from '../builder.js';
import {
  accessTo,
  type CallExpander,
  type CallExpanders,
  type Expansion,
  type LibraryCall,
  pointerArgument,
  returning,
  returningAny,
  SUCCESS_OR_ERROR,
  storeTo,
} from './call.js';

const COUNTER: ScalarType = { kind: 'integer', bits: 32, signed: false };

export const ONCE_FLAG = 'the once flag';

/** No platform's initial once flag starts with this word. */
const ONCE_DONE = 2n;

/**
 * A lock that might not exclude is left out, which only adds interleavings: one that may fail or lose its owner, and
 * one that may nest or refuse its holder, in code that runs on top of a thread that may hold it.
 */
function acquire(call: LibraryCall, expansion: Expansion, address: Expression, type: LockType, mode: LockMode): Step[] {
  const { traits, builder } = expansion;
  const mayBeHeldBelow =
    (type === 'mutex' ? traits.unusualMutexes : type !== 'plain') && builder.threads[call.place.thread].interrupts;
  if (traits.unreliableMutexes || mayBeHeldBelow) return [];
  return [
    {
      kind: 'lock',
      address,
      mode,
      nests: mode === 'read' || type === 'recursive' || (type === 'mutex' && traits.onlyRecursiveMutexes),
    },
  ];
}

function mutexResult(call: LibraryCall, type: LockType, { traits }: Expansion): Step[] {
  const mayFail = traits.unusualMutexes || traits.hasOutsideCode || type === 'read-write';
  return mayFail ? returningAny(call, SUCCESS_OR_ERROR) : returning(call, 0n);
}

const lock: CallExpander<'lock'> = (call, { lock, type, mode }, expansion) => {
  const taken = acquire(call, expansion, pointerArgument(call, lock, expansion.builder), type, mode);
  return expansion.builder.chain(call.place, [...taken, ...mutexResult(call, type, expansion)], call.next);
};

const tryLock: CallExpander<'try-lock'> = (call, { lock, type, mode, success, failure, busy }, expansion) => {
  const { builder, traits } = expansion;
  const { place, next } = call;
  const address = pointerArgument(call, lock, builder);
  const taken = acquire(call, expansion, address, type, mode);
  const isOnlyBusy = busy !== undefined && !traits.unusualMutexes && !traits.hasOutsideCode;
  const fails = builder.chain(place, returningAny(call, isOnlyBusy ? [busy, busy] : failure), next);
  const either = builder.choice(place, builder.chain(place, [...taken, ...returning(call, success)], next), fails);
  // A default mutex is busy for its own holder too, which is how a program asserts that it holds one.
  return isOnlyBusy ? builder.node(place, { kind: 'holds', address }, [fails, either]) : either;
};

const unlock: CallExpander<'unlock'> = (call, { lock, type }, expansion) => {
  const released: Step = { kind: 'unlock', address: pointerArgument(call, lock, expansion.builder) };
  return expansion.builder.chain(call.place, [released, ...mutexResult(call, type, expansion)], call.next);
};

/** A wait may wake at any time, so signals order nothing: all it does is let go of the mutex. */
const wait: CallExpander<'wait'> = (call, { lock, type, deadline }, expansion) => {
  const { builder, traits } = expansion;
  const { place, next } = call;
  const address = pointerArgument(call, lock, builder);
  const result = deadline === undefined ? mutexResult(call, type, expansion) : returningAny(call, SUCCESS_OR_ERROR);
  const release: Step = { kind: 'unlock', address };
  const waits = builder.chain(place, [release, ...acquire(call, expansion, address, type, 'write'), ...result], next);
  if (type !== 'mutex' || !traits.unusualMutexes) return waits;
  // An error-checking mutex that the thread does not hold makes the wait fail, and is not taken.
  return builder.node(place, { kind: 'holds', address }, [waits, builder.chain(place, [release, ...result], next)]);
};

const once: CallExpander<'once'> = (call, action, expansion) => {
  const { builder } = expansion;
  const { place } = call;
  const address = pointerArgument(call, action.flag, builder);
  const flag = accessTo(address, COUNTER, ONCE_FLAG);
  const state = builder.temp(COUNTER);
  const passed: Step = { kind: 'lock', address, mode: 'passed', nests: false };
  const leave = builder.chain(place, [{ kind: 'unlock', address }, passed, ...returning(call, 0n)], call.next);
  const finish = builder.node(place, storeTo(flag, constant(COUNTER, ONCE_DONE)), [leave]);
  const run = expansion.call(pointerArgument(call, action.routine, builder), {
    ...call,
    target: undefined,
    arguments: [],
    next: finish,
  });
  const test = builder.node(place, { kind: 'branch', condition: compare(read(state), '==', ONCE_DONE) }, [leave, run]);
  const enter: Step = { kind: 'lock', address, mode: 'write', nests: false };
  return builder.chain(place, [enter, { kind: 'load', target: state, access: flag }], test);
};

interface Counter {
  load(target: Temp): Step;
  store(value: Expression, completes?: Temp): Step;
}

/** Semaphores and barriers are counters in their objects' first words, and order threads as any atomic does. */
function counterOf(call: LibraryCall, argument: number, type: WaitableType, builder: Builder, word = 0): Counter {
  const address = movedBy(pointerArgument(call, argument, builder), 4 * word);
  const access = accessTo(address, COUNTER, `the ${type}`, 'seq_cst');
  return {
    load: (target) => ({ kind: 'load', target, access }),
    store: (value, completes) => storeTo(access, value, completes),
  };
}

/** A count out of range makes it fail, and leaves the object as it was. */
const init: CallExpander<'init'> = (call, { object, type, count }, { builder }) => {
  const { place } = call;
  const done = builder.chain(place, returningAny(call, type === 'semaphore' ? [-1n, 0n] : SUCCESS_OR_ERROR), call.next);
  if (count === undefined) return done;
  const store = (word: number, value: Expression): Step => counterOf(call, object, type, builder, word).store(value);
  const value = coerce(call.arguments[count], COUNTER);
  const steps = type === 'barrier' ? [store(0, constant(COUNTER, 0n)), store(1, value)] : [store(0, value)];
  const sets = builder.chain(place, steps, done);
  const [least, greatest] = type === 'barrier' ? [1n, SEM_VALUE_MAX - 1n] : [0n, SEM_VALUE_MAX];
  if (value.kind === 'constant') return value.value >= least && value.value <= greatest ? sets : done;
  const test = (operator: '<=' | '>=', bound: bigint, then: number): number =>
    builder.node(place, { kind: 'branch', condition: compare(value, operator, bound) }, [then, done]);
  return test('>=', least, test('<=', greatest, sets));
};

/**
 * Where the program's own forks are concerned, `amend` does more. Code that was not analysed may fork too, and the
 * child then frees a lock that it holds by initialising it.
 */
const initLock: CallExpander<'init-lock'> = (call, { lock }, { builder, traits }) => {
  const mayBeHeld = traits.hasOutsideCode && !builder.threads[call.place.thread].interrupts;
  const release: Step[] = mayBeHeld ? [{ kind: 'unlock', address: pointerArgument(call, lock, builder) }] : [];
  return builder.chain(call.place, [...release, ...returningAny(call, SUCCESS_OR_ERROR)], call.next);
};

const semaphorePost: CallExpander<'semaphore-post'> = (call, { semaphore }, expansion) => {
  const counter = counterOf(call, semaphore, 'semaphore', expansion.builder);
  const count = expansion.builder.temp(COUNTER);
  const steps = [counter.load(count), counter.store(compute(read(count), '+', 1n, false), count)];
  return expansion.builder.chain(call.place, [...steps, ...returningAny(call, [-1n, 0n])], call.next);
};

const semaphoreWait: CallExpander<'semaphore-wait'> = (call, { semaphore, blocks }, expansion) => {
  const { builder, traits } = expansion;
  const { place, next } = call;
  const counter = counterOf(call, semaphore, 'semaphore', builder);
  const count = builder.temp(COUNTER);
  const take = builder.chain(
    place,
    [counter.store(compute(read(count), '-', 1n, false), count), ...returning(call, 0n)],
    next,
  );
  const succeed = builder.node(place, counter.load(count), [
    builder.assume(place, compare(read(count), '>', 0n), take),
  ]);
  const mayFail = !blocks || traits.catchesSignals;
  return mayFail ? builder.choice(place, succeed, builder.chain(place, returning(call, -1n), next)) : succeed;
};

/** Takes a ticket, and waits until all the tickets of its round are taken. */
const barrierWait: CallExpander<'barrier-wait'> = (call, { barrier }, { builder }) => {
  const arrivals = counterOf(call, barrier, 'barrier', builder);
  const [ticket, parties, arrived] = [builder.temp(COUNTER), builder.temp(COUNTER), builder.temp(COUNTER)];
  const round = compute(read(ticket), '/', read(parties), true);
  const needed = compute(compute(round, '+', 1n, true), '*', read(parties), true);
  const passed = builder.chain(call.place, returningAny(call, [-1n, 0n]), call.next);
  const waited = builder.assume(call.place, compare(read(arrived), '>=', needed), passed);
  const steps = [
    counterOf(call, barrier, 'barrier', builder, 1).load(parties),
    arrivals.load(ticket),
    arrivals.store(compute(read(ticket), '+', 1n, false), ticket),
    arrivals.load(arrived),
  ];
  return builder.chain(call.place, steps, waited);
};

export const ENTER_ATOMIC_SECTION: Step = { kind: 'lock', address: undefined, mode: 'write', nests: true };
export const LEAVE_ATOMIC_SECTION: Step = { kind: 'unlock', address: undefined };

export const LOCK_MODELS: CallExpanders = {
  lock,
  'try-lock': tryLock,
  unlock,
  wait,
  once,
  init,
  'init-lock': initLock,
  'semaphore-post': semaphorePost,
  'semaphore-wait': semaphoreWait,
  'barrier-wait': barrierWait,
  'atomic-begin': (call, _, { builder }) => builder.node(call.place, ENTER_ATOMIC_SECTION, [call.next]),
  'atomic-end': (call, _, { builder }) => builder.node(call.place, LEAVE_ATOMIC_SECTION, [call.next]),
};
