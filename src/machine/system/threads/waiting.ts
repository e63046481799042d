import { ATOMIC, WRITES } from '../../monitor.js';
import { undefinedBehaviour } from '../../stop.js';
import { type Routine, TURN } from '../../thread.js';
import { highOf, POISON } from '../../value.js';
import { ERRORS, requireLinux, threadId } from '../abi.js';
import { each, type Models, type SystemCall } from '../call.js';
import { CLOCK_MONOTONIC, CLOCK_REALTIME, deadlineAt, timeAt } from '../clock.js';
import { startWaiting, stopWaiting, wakeWaiters } from './conditions.js';
import { SystemObject } from './objects.js';
import { attempt, CLOCKED, type Patience, TIMED } from './patience.js';

const PTHREAD_BARRIER_SERIAL_THREAD = -1;
const SEM_VALUE_MAX = 2 ** 31 - 1;
const ONCE = { fresh: 0, running: 1, done: 2 } as const;
const FUTEX = { wait: 0, wake: 1, waitBitset: 9, wakeBitset: 10, private: 128, realtime: 256 } as const;
/** By Node's name for the host's processor, whose compiler read the program. */
const SYSTEM_CALLS: Readonly<Record<string, Readonly<Record<number, 'futex' | 'gettid'>>>> = {
  x64: { 202: 'futex', 186: 'gettid' },
  arm64: { 98: 'futex', 178: 'gettid' },
};

const semaphore = (call: SystemCall): SystemObject<{ count: number }> => new SystemObject(call, 0);
const barrier = (call: SystemCall): SystemObject<{ needed: number; arrived: number; round: number }> =>
  new SystemObject(call, 0);

function* decrement(call: SystemCall, patience: Patience): Routine {
  const object = semaphore(call);
  const { state, address } = object;
  const wait = {
    kind: 'notice',
    describe: () => `for a post to ${call.subject(0)}`,
    channel: address,
    interruption: 'unless-restarted',
  } as const;
  const error = yield* attempt(call, address, patience, () => state.count > 0 || object.isGone, wait, ERRORS.EAGAIN);
  if (error) {
    call.record(0, 'finds % at 0');
    return call.fail(error);
  }
  if (object.state.count-- === 0) undefinedBehaviour('a semaphore was initialised again during a wait');
  call.machine.changes++;
  call.machine.monitor.acquire(address);
  call.record(0, 'takes from %');
  return 0;
}

function* post(call: SystemCall): Routine {
  yield TURN;
  const { state, address } = semaphore(call);
  if (state.count === SEM_VALUE_MAX) return call.fail(ERRORS.EOVERFLOW);
  state.count++;
  call.machine.changes++;
  call.machine.monitor.release(address);
  call.machine.monitor.depend(address, 'write');
  call.record(0, 'posts to %');
  return 0;
}

function* passBarrier(call: SystemCall): Routine {
  const { machine } = call;
  yield TURN;
  const { state, address } = barrier(call);
  const { round } = state;
  // A thread may arrive for the next round before another has left this one.
  const channel = `round ${round} at ${address}`;
  machine.changes++;
  machine.monitor.release(channel);
  machine.monitor.depend(address, 'write');
  call.record(0, 'arrives at %');
  const isLast = ++state.arrived === state.needed;
  if (isLast) {
    state.arrived = 0;
    state.round++;
    machine.monitor.depend(channel, 'release');
  } else {
    yield* call.until(() => state.round !== round, { kind: 'notice', describe: () => `at ${call.subject(0)}` });
    machine.monitor.depend(channel, 'follow');
  }
  machine.monitor.acquire(channel);
  return isLast ? PTHREAD_BARRIER_SERIAL_THREAD : 0;
}

function* runOnce(call: SystemCall): Routine {
  const { machine, site } = call;
  const { memory, monitor } = machine;
  const flag = call.unsigned(0);
  const start = flag | 0;
  const stateOf = (): number => (memory.poisonIn(start, 4) === POISON.caller ? ONCE.fresh : memory.data[start]);
  const become = (state: number): void => {
    memory.changed(memory.reach(start, highOf(flag), 4, ATOMIC | WRITES, site), start, 4);
    memory.fill(start, start + 4, 0, 0);
    memory.data[start] = state;
  };
  memory.reach(start, highOf(flag), 4, ATOMIC, site);
  const poison = memory.poisonIn(start, 4);
  if (poison && poison !== POISON.caller) machine.undecided(poison, site);
  const wait = {
    kind: machine.image.mentions(LEAVES_ROUTINE) ? 'outside' : 'notice',
    describe: () => `for ${call.subject(0)}`,
    channel: flag,
  } as const;
  if (stateOf() !== ONCE.done || machine.guard) yield* call.until(() => stateOf() !== ONCE.running, wait);
  monitor.depend(flag, stateOf() === ONCE.done ? 'await' : 'acquire');
  monitor.acquire(flag);
  if (stateOf() === ONCE.done) return 0;
  become(ONCE.running);
  call.record(0, 'is the first to get to %');
  yield { callee: call.functionAt(call.unsigned(1)), arguments: [] };
  become(ONCE.done);
  monitor.release(flag);
  monitor.depend(flag, 'release');
  return 0;
}

/** A routine that is cancelled or jumps out leaves its flag to the next caller, which the machine does not follow. */
export const LEAVES_ROUTINE = /^pthread_(cancel|exit)$|^thrd_exit$|longjmp$/;

function* futex(call: SystemCall): Routine {
  const { machine } = call;
  const address = call.unsigned(1);
  const operation = call.int(2) & ~(FUTEX.private | FUTEX.realtime);
  if (operation >= FUTEX.waitBitset && call.int(6) !== -1) call.unsupported('for this futex operation');
  yield TURN;
  if (operation === FUTEX.wake || operation === FUTEX.wakeBitset)
    return wakeWaiters(call, address, Math.max(1, call.int(3))).length;
  if (operation !== FUTEX.wait && operation !== FUTEX.waitBitset) call.unsupported('for this futex operation');
  let deadline: number | undefined;
  if (!call.isNull(4)) {
    const clock = call.int(2) & FUTEX.realtime ? CLOCK_REALTIME : CLOCK_MONOTONIC;
    const time = operation === FUTEX.wait ? timeAt(call, 4) : deadlineAt(call, 4, clock);
    if (time === undefined) return call.fail(ERRORS.EINVAL);
    deadline = operation === FUTEX.wait ? call.process.clock + time : time;
  }
  const value = machine.memory.load(address | 0, highOf(address), 4, call.site, ATOMIC);
  if (machine.memory.poison) machine.undecided(machine.memory.poison, call.site);
  if (value !== call.int(3)) return call.fail(ERRORS.EAGAIN);
  startWaiting(call, address);
  const wait = {
    kind: 'notice',
    describe: () => `on the futex ${call.subject(1)}`,
    interruption: 'unless-restarted',
  } as const;
  const ending = yield* call.block(() => call.thread.data.awaited === 0, wait, deadline);
  return stopWaiting(call, address) ? 0 : call.fail(ending === 'timeout' ? ERRORS.ETIMEDOUT : ERRORS.EINTR);
}

export const WAITING_MODELS: Models = {
  sem_init: (call) => (call.int(2) < 0 ? call.fail(ERRORS.EINVAL) : semaphore(call).initialise({ count: call.int(2) })),
  sem_wait: (call) => decrement(call, 'waits'),
  sem_trywait: (call) => decrement(call, 'tries'),
  sem_timedwait: (call) => decrement(call, TIMED),
  sem_clockwait: (call) => decrement(call, CLOCKED),
  sem_post: post,
  *sem_getvalue(call) {
    yield TURN;
    const { state, address } = semaphore(call);
    call.machine.monitor.depend(address, 'read');
    // Whoever sees the count has seen the posts.
    call.machine.monitor.acquire(address);
    call.memory.set(call.unsigned(1), state.count, 4);
    return 0;
  },
  sem_destroy: (call) => semaphore(call).destroy(),

  pthread_barrierattr_init: (call) => new SystemObject(call, 0).initialise({}),
  pthread_barrierattr_destroy: (call) => new SystemObject(call, 0).destroy(),
  pthread_barrier_init: (call) =>
    call.int(2) > 0 ? barrier(call).initialise({ needed: call.int(2), arrived: 0, round: 0 }) : ERRORS.EINVAL,
  pthread_barrier_wait: passBarrier,
  pthread_barrier_destroy: (call) =>
    barrier(call).state.arrived > 0
      ? undefinedBehaviour('it destroys a barrier that is in use')
      : barrier(call).destroy(),

  ...each('pthread_once call_once', runOnce),
  syscall: (call) => {
    requireLinux(call.name);
    const name = call.memory.word === 8 ? SYSTEM_CALLS[process.arch]?.[call.int(0)] : undefined;
    if (!name) call.unsupported(`with the number ${call.int(0)}`);
    return name === 'futex' ? futex(call) : threadId(call.thread.id);
  },
};
