import type { Machine } from '../../machine.js';
import { fault, undefinedBehaviour } from '../../stop.js';
import { type Routine, TURN, type Wait } from '../../thread.js';
import { ERRORS, IS_LINUX } from '../abi.js';
import { each, type Models, type SystemCall } from '../call.js';
import type { HeldLock } from '../process.js';
import { GlibcMutex, KINDS, type Mutex, OpaqueMutex } from './mutex.js';
import { SystemObject } from './objects.js';
import { asC11, attempt, CLOCKED, type Patience, TIMED } from './patience.js';

/** By the number that `pthread_mutexattr_settype` gets. */
const TYPES = IS_LINUX
  ? [KINDS.plain, KINDS.recursive, KINDS.checking, KINDS.adaptive]
  : [KINDS.plain, KINDS.checking, KINDS.recursive];
const MTX_RECURSIVE = 1;
const PTHREAD_PRIO_PROTECT = 2;
/** Only such a call can tell when exactly another thread's unlock happens. */
export const IMPATIENT = /(try|timed|clock)(rd|wr)?lock|^pthread_cancel$/;

function holding({ threads }: Machine, lock: number): HeldLock | undefined {
  return threads.flatMap(({ data }) => data.held).find((held) => held.lock === lock);
}

/** `problem` has `%` where the lock's name goes. */
export function misuse(call: SystemCall, argument: number, problem: string, breaksExclusion: boolean): never {
  const lock = call.unsigned(argument);
  const subject = call.subject(argument);
  fault({ kind: 'lock-misuse', subject, problem, breaksExclusion, takenAt: holding(call.machine, lock)?.site });
}

/** The running thread is ending. A lock that has been freed is no longer held. */
export function reportLeaks({ current, memory, monitor }: Machine): void {
  for (const { lock, site, name } of current.data.held) {
    if (!memory.objectAt(lock)) continue;
    const problem = `% is locked here, and still held when ${current.name} ends`;
    monitor.fault({ kind: 'lock-misuse', subject: name, problem, breaksExclusion: false }, site);
  }
}

export function noteTaken(call: SystemCall, argument: number, isShared: boolean): void {
  call.thread.data.held.push({
    lock: call.unsigned(argument),
    site: call.site,
    name: call.subject(argument),
    isShared,
  });
}

export function noteReleased({ thread }: SystemCall, lock: number): void {
  const { held } = thread.data;
  const index = held.findLastIndex((each) => each.lock === lock);
  if (index === held.length - 1) held.pop();
  else if (index >= 0) held.splice(index, 1);
}

/** An unlock need not be a pause: whatever another thread could do before it, it can do after it too. */
export function* beforeUnlock({ machine }: SystemCall): Routine<void> {
  if (machine.image.mentions(IMPATIENT)) yield TURN;
}

export function take(call: SystemCall, mutex: Mutex, argument: number): void {
  mutex.hold(call.thread.id, mutex.depth + 1);
  noteTaken(call, argument, false);
  call.machine.monitor.acquire(mutex.address);
}

export function give(call: SystemCall, mutex: Mutex): void {
  mutex.hold(call.thread.id, mutex.depth - 1);
  noteReleased(call, mutex.address);
  call.machine.monitor.release(mutex.address);
  call.machine.monitor.depend(mutex.address, 'release');
}

/** For a thread that gives up a mutex which it does not hold. Returns the error, if the mutex has one to give. */
export function refuseRelease(call: SystemCall, mutex: Mutex, argument: number, problem: string): number {
  if (mutex.kind === KINDS.recursive || mutex.kind === KINDS.checking) return ERRORS.EPERM;
  if (mutex.kind === KINDS.unknown) call.unsupported('on a mutex that the thread does not hold');
  return misuse(call, argument, problem, true);
}

export function waitFor(call: SystemCall, mutex: Mutex, argument: number): Wait {
  return {
    kind: 'lock',
    describe: () => `for ${call.subject(argument)}`,
    holders: () => [mutex.holder],
    channel: mutex.address,
  };
}

export function* lock(call: SystemCall, mutex: Mutex, patience: Patience): Routine {
  const { thread, machine } = call;
  mutex.check();
  if (mutex.holder === thread.id && mutex.kind !== KINDS.recursive) {
    if (mutex.kind === KINDS.unknown) call.unsupported('on a mutex that the thread holds');
    if (patience !== 'tries' && mutex.kind === KINDS.checking) return ERRORS.EDEADLK;
    if (patience === 'waits') misuse(call, 0, '% is locked here by a thread that already holds it', false);
  }
  if (mutex.holder !== thread.id || mutex.kind !== KINDS.recursive) {
    if (patience === 'waits' && thread.data.held.length > 0) machine.monitor.requests(mutex.address, call.site);
    const isFree = (): boolean => mutex.holder < 0 || mutex.isGone;
    const wait = waitFor(call, mutex, 0);
    let error = 0;
    if (patience === 'waits') {
      yield { isReady: isFree, deadline: undefined, wait };
      machine.monitor.depend(mutex.address, 'acquire');
    } else error = yield* attempt(call, mutex.address, patience, isFree, wait, ERRORS.EBUSY);
    mutex.check();
    if (error) {
      call.record(0, 'fails to lock %');
      return error;
    }
  }
  take(call, mutex, 0);
  call.record(0, 'locks %');
  return 0;
}

export function* unlock(call: SystemCall, mutex: Mutex): Routine {
  yield* beforeUnlock(call);
  mutex.check();
  if (mutex.holder !== call.thread.id) {
    return refuseRelease(call, mutex, 0, '% is unlocked here by a thread that does not hold it');
  }
  call.record(0, 'unlocks %');
  give(call, mutex);
  return 0;
}

export function initialise(call: SystemCall, mutex: Mutex, kind: number): number {
  if (!mutex.isGone && holding(call.machine, mutex.address) && isHeld(mutex)) {
    undefinedBehaviour('it initialises a lock that is held');
  }
  for (const { data } of call.machine.threads) {
    data.held.splice(0, data.held.length, ...data.held.filter(({ lock }) => lock !== mutex.address));
  }
  return mutex.initialise(kind);
}

function isHeld(mutex: Mutex): boolean {
  mutex.check();
  return mutex.holder >= 0;
}

export function* destroy(call: SystemCall, mutex: Mutex): Routine {
  yield TURN;
  call.machine.monitor.depend(mutex.address, 'write');
  if (!isHeld(mutex)) return mutex.destroy();
  if (mutex.kind === KINDS.checking) return ERRORS.EBUSY;
  return misuse(call, 0, '% is destroyed here while it is held', true);
}

const mutex = (call: SystemCall): Mutex => new GlibcMutex(call, 0);
const spinLock = (call: SystemCall): Mutex => new OpaqueMutex(call, 0);
const attribute = (call: SystemCall, argument = 0): SystemObject<{ type: number }> => new SystemObject(call, argument);

export const MUTEX_MODELS: Models = {
  pthread_mutexattr_init: (call) => attribute(call).initialise({ type: 0 }),
  pthread_mutexattr_destroy: (call) => attribute(call).destroy(),
  pthread_mutexattr_settype: (call) =>
    call.int(1) in TYPES ? attribute(call).initialise({ ...attribute(call).state, type: call.int(1) }) : ERRORS.EINVAL,
  pthread_mutexattr_gettype: (call) => {
    call.memory.set(call.unsigned(1), attribute(call).state.type, 4);
    return 0;
  },
  pthread_mutexattr_setprotocol: (call) =>
    call.int(1) === 0
      ? 0
      : call.int(1) >>> 0 > PTHREAD_PRIO_PROTECT
        ? ERRORS.EINVAL
        : call.unsupported('with priorities'),
  pthread_mutex_init: (call) =>
    initialise(call, mutex(call), call.isNull(1) ? KINDS.plain : TYPES[attribute(call, 1).state.type]),
  pthread_mutex_destroy: (call) => destroy(call, mutex(call)),
  pthread_mutex_lock: (call) => lock(call, mutex(call), 'waits'),
  pthread_mutex_trylock: (call) => lock(call, mutex(call), 'tries'),
  pthread_mutex_timedlock: (call) => lock(call, mutex(call), TIMED),
  pthread_mutex_clocklock: (call) => lock(call, mutex(call), CLOCKED),
  pthread_mutex_unlock: (call) => unlock(call, mutex(call)),

  mtx_init: (call) => initialise(call, mutex(call), call.int(1) & MTX_RECURSIVE ? KINDS.recursive : KINDS.plain),
  mtx_destroy: (call) => destroy(call, mutex(call)),
  mtx_lock: (call) => asC11(lock(call, mutex(call), 'waits')),
  mtx_trylock: (call) => asC11(lock(call, mutex(call), 'tries')),
  mtx_timedlock: (call) => asC11(lock(call, mutex(call), TIMED)),
  mtx_unlock: (call) => asC11(unlock(call, mutex(call))),

  pthread_spin_init: (call) => initialise(call, spinLock(call), KINDS.plain),
  pthread_spin_destroy: (call) => destroy(call, spinLock(call)),
  pthread_spin_lock: (call) => lock(call, spinLock(call), 'waits'),
  pthread_spin_trylock: (call) => lock(call, spinLock(call), 'tries'),
  pthread_spin_unlock: (call) => unlock(call, spinLock(call)),

  // With one process, it makes no difference whether others could share an object.
  ...each(
    'pthread_mutexattr_setpshared pthread_condattr_setpshared pthread_rwlockattr_setpshared pthread_barrierattr_setpshared',
    (call) => (call.int(1) >>> 0 <= 1 ? 0 : ERRORS.EINVAL),
  ),
};
