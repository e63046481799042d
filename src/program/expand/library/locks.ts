import { constant, type Expression } from '../../../ir/expression.js';
import type { Temp } from '../../../ir/instruction.js';
import type { ScalarType } from '../../../ir/scalar.js';
import { type LockMode, read, type Step } from '../../graph.js';
import { coerce, compare, compute, movedBy } from '../builder.js';
import {
  ANY_ERROR,
  accessTo,
  type Expansion,
  type LibraryCall,
  type Model,
  named,
  pointerArgument,
  returning,
  returningAny,
  SUCCESS_OR_ERROR,
  storeTo,
} from './call.js';

const COUNTER: ScalarType = { kind: 'integer', bits: 32, signed: false };

/** On Linux, the BSDs, macOS and Windows alike. */
const EBUSY = 16n;

export const ONCE_FLAG = 'the once flag';

/** No platform's initial once flag starts with this word. */
const ONCE_DONE = 2n;

/**
 * A lock that might not exclude is left out, which only adds interleavings: one that may fail or lose its owner, and
 * one that may nest or refuse its holder, in code that runs on top of a thread that may hold it.
 */
function acquire(call: LibraryCall, expansion: Expansion, address: Expression, mode: LockMode): Step[] {
  const { traits, builder } = expansion;
  const isReadWrite = call.name.includes('rwlock');
  const mayBeHeldBelow = (traits.unusualMutexes || isReadWrite) && builder.threads[call.place.thread].interrupts;
  if (traits.unreliableMutexes || mayBeHeldBelow) return [];
  return [
    {
      kind: 'lock',
      address,
      mode,
      nests: mode === 'read' || (traits.onlyRecursiveMutexes && !isReadWrite),
    },
  ];
}

function mutexResult(call: LibraryCall, { traits }: Expansion): Step[] {
  const mayFail = traits.unusualMutexes || traits.hasOutsideCode || call.name.includes('rwlock');
  return mayFail ? returningAny(call, SUCCESS_OR_ERROR) : returning(call, 0n);
}

function lock(mode: LockMode): Model {
  return (call, expansion) => {
    const taken = acquire(call, expansion, pointerArgument(call, 0, expansion.builder), mode);
    return expansion.builder.chain(call.place, [...taken, ...mutexResult(call, expansion)], call.next);
  };
}

function tryLock(mode: LockMode): Model {
  return (call, expansion) => {
    const { builder } = expansion;
    const taken = acquire(call, expansion, pointerArgument(call, 0, builder), mode);
    const { unusualMutexes, hasOutsideCode } = expansion.traits;
    const isOnlyBusy = call.name === 'pthread_mutex_trylock' && !unusualMutexes && !hasOutsideCode;
    return builder.choice(
      call.place,
      builder.chain(call.place, [...taken, ...returning(call, 0n)], call.next),
      builder.chain(call.place, returningAny(call, isOnlyBusy ? [EBUSY, EBUSY] : ANY_ERROR), call.next),
    );
  };
}

const unlock: Model = (call, expansion) => {
  const released: Step = { kind: 'unlock', address: pointerArgument(call, 0, expansion.builder) };
  return expansion.builder.chain(call.place, [released, ...mutexResult(call, expansion)], call.next);
};

/** A wait may wake at any time, so signals order nothing: all it does is let go of the mutex. */
const wait: Model = (call, expansion) => {
  const { builder, traits } = expansion;
  const { place, next } = call;
  const address = pointerArgument(call, 1, builder);
  const result = call.arguments.length > 2 ? returningAny(call, SUCCESS_OR_ERROR) : mutexResult(call, expansion);
  const release: Step = { kind: 'unlock', address };
  const waits = builder.chain(place, [release, ...acquire(call, expansion, address, 'write'), ...result], next);
  if (!traits.unusualMutexes) return waits;
  // An error-checking mutex that the thread does not hold makes the wait fail, and is not taken.
  return builder.node(place, { kind: 'holds', address }, [waits, builder.chain(place, [release, ...result], next)]);
};

const once: Model = (call, expansion) => {
  const { builder } = expansion;
  const { place } = call;
  const address = pointerArgument(call, 0, builder);
  const flag = accessTo(address, COUNTER, ONCE_FLAG);
  const state = builder.temp(COUNTER);
  const passed: Step = { kind: 'lock', address, mode: 'passed', nests: false };
  const leave = builder.chain(place, [{ kind: 'unlock', address }, passed, ...returning(call, 0n)], call.next);
  const finish = builder.node(place, storeTo(flag, constant(COUNTER, ONCE_DONE)), [leave]);
  const run = expansion.call(pointerArgument(call, 1, builder), {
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
function counterOf(call: LibraryCall, expansion: Expansion, word = 0): Counter {
  const address = movedBy(pointerArgument(call, 0, expansion.builder), 4 * word);
  const access = accessTo(address, COUNTER, call.name.startsWith('sem') ? 'the semaphore' : 'the barrier', 'seq_cst');
  return {
    load: (target) => ({ kind: 'load', target, access }),
    store: (value, completes) => storeTo(access, value, completes),
  };
}

const semaphoreInit: Model = (call, expansion) => {
  const set = counterOf(call, expansion).store(coerce(call.arguments[2], COUNTER));
  return expansion.builder.chain(call.place, [set, ...returningAny(call, [-1n, 0n])], call.next);
};

const semaphorePost: Model = (call, expansion) => {
  const counter = counterOf(call, expansion);
  const count = expansion.builder.temp(COUNTER);
  const steps = [counter.load(count), counter.store(compute(read(count), '+', 1n, false), count)];
  return expansion.builder.chain(call.place, [...steps, ...returningAny(call, [-1n, 0n])], call.next);
};

const semaphoreWait: Model = (call, expansion) => {
  const { builder, traits } = expansion;
  const { place, next } = call;
  const counter = counterOf(call, expansion);
  const count = builder.temp(COUNTER);
  const take = builder.chain(
    place,
    [counter.store(compute(read(count), '-', 1n, false), count), ...returning(call, 0n)],
    next,
  );
  const succeed = builder.node(place, counter.load(count), [
    builder.assume(place, compare(read(count), '>', 0n), take),
  ]);
  const mayFail = call.name !== 'sem_wait' || traits.catchesSignals;
  return mayFail ? builder.choice(place, succeed, builder.chain(place, returning(call, -1n), next)) : succeed;
};

const barrierInit: Model = (call, expansion) => {
  const steps = [
    counterOf(call, expansion, 0).store(constant(COUNTER, 0n)),
    counterOf(call, expansion, 1).store(coerce(call.arguments[2], COUNTER)),
  ];
  return expansion.builder.chain(call.place, [...steps, ...returningAny(call, SUCCESS_OR_ERROR)], call.next);
};

/** Takes a ticket, and waits until all the tickets of its round are taken. */
const barrierWait: Model = (call, expansion) => {
  const { builder } = expansion;
  const arrivals = counterOf(call, expansion, 0);
  const [ticket, parties, arrived] = [builder.temp(COUNTER), builder.temp(COUNTER), builder.temp(COUNTER)];
  const round = compute(read(ticket), '/', read(parties), true);
  const needed = compute(compute(round, '+', 1n, true), '*', read(parties), true);
  const passed = builder.chain(call.place, returningAny(call, [-1n, 0n]), call.next);
  const waited = builder.assume(call.place, compare(read(arrived), '>=', needed), passed);
  const steps = [
    counterOf(call, expansion, 1).load(parties),
    arrivals.load(ticket),
    arrivals.store(compute(read(ticket), '+', 1n, false), ticket),
    arrivals.load(arrived),
  ];
  return builder.chain(call.place, steps, waited);
};

export const ENTER_ATOMIC_SECTION: Step = { kind: 'lock', address: undefined, mode: 'write', nests: true };
export const LEAVE_ATOMIC_SECTION: Step = { kind: 'unlock', address: undefined };

export const LOCK_MODELS: readonly [string, Model][] = [
  ...named('pthread_mutex_lock pthread_spin_lock pthread_rwlock_wrlock mtx_lock', lock('write')),
  ...named('pthread_rwlock_rdlock', lock('read')),
  ...named('pthread_mutex_trylock pthread_mutex_timedlock pthread_mutex_clocklock', tryLock('write')),
  ...named('pthread_spin_trylock mtx_trylock mtx_timedlock', tryLock('write')),
  ...named('pthread_rwlock_trywrlock pthread_rwlock_timedwrlock pthread_rwlock_clockwrlock', tryLock('write')),
  ...named('pthread_rwlock_tryrdlock pthread_rwlock_timedrdlock pthread_rwlock_clockrdlock', tryLock('read')),
  ...named('pthread_mutex_unlock pthread_spin_unlock pthread_rwlock_unlock mtx_unlock', unlock),
  ...named('pthread_cond_wait pthread_cond_timedwait pthread_cond_clockwait cnd_wait cnd_timedwait', wait),
  ...named('pthread_once call_once', once),
  ...named('sem_init', semaphoreInit),
  ...named('sem_post', semaphorePost),
  ...named('sem_wait sem_trywait sem_timedwait sem_clockwait', semaphoreWait),
  ...named('pthread_barrier_init', barrierInit),
  ...named('pthread_barrier_wait', barrierWait),
  ...named('__VERIFIER_atomic_begin', (call, { builder }) =>
    builder.node(call.place, ENTER_ATOMIC_SECTION, [call.next]),
  ),
  ...named('__VERIFIER_atomic_end', (call, { builder }) => builder.node(call.place, LEAVE_ATOMIC_SECTION, [call.next])),
];
