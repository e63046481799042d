import type { LockType, WaitableType } from '../action.js';
import type { LibraryFunction } from '../row.js';
import { ERROR, pointees, type Rows, wellKnown, ZERO_OR_ERROR, ZERO_OR_FAILURE } from './notation.js';

type Mode = 'read' | 'write';

/** On Linux, the BSDs, macOS and Windows alike. */
const EBUSY = 16n;

function lock(type: LockType, mode: Mode = 'write'): LibraryFunction {
  return { manages: [0], action: { kind: 'lock', lock: 0, type, mode } };
}

function tryLock(type: LockType, mode: Mode, more: { deadline?: number; busy?: bigint } = {}): LibraryFunction {
  return {
    manages: [0],
    reads: more.deadline === undefined ? [] : pointees(more.deadline),
    action: { kind: 'try-lock', lock: 0, type, mode, success: 0n, failure: ERROR, ...more },
  };
}

function unlock(type: LockType): LibraryFunction {
  return { manages: [0], action: { kind: 'unlock', lock: 0, type } };
}

function initLock(type: LockType, attributes?: number): LibraryFunction {
  return { manages: [0], returns: ZERO_OR_ERROR, action: { kind: 'init-lock', lock: 0, type, attributes } };
}

function destroyLock(type: LockType): LibraryFunction {
  return { manages: [0], returns: ZERO_OR_ERROR, action: { kind: 'destroy-lock', lock: 0, type } };
}

function lifetime(kind: 'init' | 'destroy', type: WaitableType, count?: number): LibraryFunction {
  const returns = type === 'semaphore' ? ZERO_OR_FAILURE : ZERO_OR_ERROR;
  return { manages: [0], returns, action: { kind, object: 0, type, count } };
}

function wait(deadline?: number): LibraryFunction {
  return {
    manages: [0, 1],
    reads: deadline === undefined ? [] : pointees(deadline),
    isCancellationPoint: true,
    action: { kind: 'wait', condition: 0, lock: 1, type: 'mutex', deadline },
  };
}

function signal(wakes: 'one' | 'all'): LibraryFunction {
  return { manages: [0], action: { kind: 'signal', condition: 0, wakes } };
}

function semaphoreWait(blocks: boolean): LibraryFunction {
  return { manages: [0], action: { kind: 'semaphore-wait', semaphore: 0, blocks } };
}

const ATTRIBUTE: LibraryFunction = { manages: [0], returns: ZERO_OR_ERROR };

/** Mutexes, condition variables, semaphores and barriers, of POSIX and of C11. */
export const LOCKS: Rows = wellKnown({
  pthread_mutex_init: { ...initLock('mutex', 1), reads: pointees(1) },
  mtx_init: { ...initLock('mutex', 1), returns: undefined, features: ['unusual-mutexes'] },
  pthread_mutex_destroy: destroyLock('mutex'),
  mtx_destroy: { ...destroyLock('mutex'), returns: undefined },
  'pthread_mutex_lock mtx_lock': lock('mutex'),
  pthread_mutex_trylock: tryLock('mutex', 'write', { busy: EBUSY }),
  mtx_trylock: tryLock('mutex', 'write'),
  'pthread_mutex_timedlock mtx_timedlock': tryLock('mutex', 'write', { deadline: 1 }),
  pthread_mutex_clocklock: tryLock('mutex', 'write', { deadline: 2 }),
  'pthread_mutex_unlock mtx_unlock': unlock('mutex'),
  pthread_mutex_consistent: { manages: [0], returns: ZERO_OR_ERROR },

  pthread_spin_init: initLock('plain'),
  pthread_spin_destroy: destroyLock('plain'),
  pthread_spin_lock: lock('plain'),
  pthread_spin_trylock: tryLock('plain', 'write'),
  pthread_spin_unlock: unlock('plain'),

  pthread_rwlock_init: { ...initLock('read-write'), reads: pointees(1) },
  pthread_rwlock_destroy: destroyLock('read-write'),
  pthread_rwlock_rdlock: lock('read-write', 'read'),
  pthread_rwlock_wrlock: lock('read-write'),
  pthread_rwlock_tryrdlock: tryLock('read-write', 'read'),
  pthread_rwlock_trywrlock: tryLock('read-write', 'write'),
  pthread_rwlock_timedrdlock: tryLock('read-write', 'read', { deadline: 1 }),
  pthread_rwlock_timedwrlock: tryLock('read-write', 'write', { deadline: 1 }),
  pthread_rwlock_clockrdlock: tryLock('read-write', 'read', { deadline: 2 }),
  pthread_rwlock_clockwrlock: tryLock('read-write', 'write', { deadline: 2 }),
  pthread_rwlock_unlock: unlock('read-write'),

  pthread_cond_init: { ...lifetime('init', 'condition'), reads: pointees(1) },
  cnd_init: { ...lifetime('init', 'condition'), returns: undefined },
  pthread_cond_destroy: lifetime('destroy', 'condition'),
  cnd_destroy: { ...lifetime('destroy', 'condition'), returns: undefined },
  'pthread_cond_wait cnd_wait': wait(),
  'pthread_cond_timedwait cnd_timedwait': wait(2),
  pthread_cond_clockwait: wait(3),
  pthread_cond_signal: { ...signal('one'), returns: [0n, 0n] },
  pthread_cond_broadcast: { ...signal('all'), returns: [0n, 0n] },
  cnd_signal: signal('one'),
  cnd_broadcast: signal('all'),

  'pthread_once call_once': { manages: [0], action: { kind: 'once', flag: 0, routine: 1 } },

  sem_init: lifetime('init', 'semaphore', 2),
  sem_destroy: lifetime('destroy', 'semaphore'),
  sem_post: { manages: [0], action: { kind: 'semaphore-post', semaphore: 0 } },
  sem_wait: { ...semaphoreWait(true), isCancellationPoint: true },
  sem_trywait: semaphoreWait(false),
  sem_timedwait: { ...semaphoreWait(false), reads: pointees(1), isCancellationPoint: true },
  sem_clockwait: { ...semaphoreWait(false), reads: pointees(2), isCancellationPoint: true },
  sem_getvalue: { manages: [0], writes: pointees(1) },

  pthread_barrier_init: { ...lifetime('init', 'barrier', 2), reads: pointees(1) },
  pthread_barrier_destroy: lifetime('destroy', 'barrier'),
  pthread_barrier_wait: { manages: [0], action: { kind: 'barrier-wait', barrier: 0 } },

  [`pthread_mutexattr_init pthread_mutexattr_destroy pthread_mutexattr_setpshared pthread_condattr_init
    pthread_condattr_destroy pthread_condattr_setclock pthread_condattr_setpshared pthread_rwlockattr_init
    pthread_rwlockattr_destroy pthread_rwlockattr_setkind_np pthread_rwlockattr_setpshared pthread_barrierattr_init
    pthread_barrierattr_destroy pthread_barrierattr_setpshared`]: ATTRIBUTE,
  'pthread_mutexattr_gettype pthread_condattr_getclock': {
    reads: pointees(0),
    writes: pointees(1),
    returns: ZERO_OR_ERROR,
  },
  pthread_mutexattr_settype: { ...ATTRIBUTE, features: ['unusual-mutexes'] },
  pthread_mutexattr_setprotocol: { ...ATTRIBUTE, features: ['checking-mutexes'] },
  pthread_mutexattr_setrobust: { ...ATTRIBUTE, features: ['unreliable-mutexes'] },
  'pthread_mutexattr_setrobust_np pthread_mutexattr_setprioceiling pthread_mutex_setprioceiling': {
    opaque: 'returns',
    features: ['unreliable-mutexes'],
  },

  __VERIFIER_atomic_begin: { action: { kind: 'atomic-begin' } },
  __VERIFIER_atomic_end: { action: { kind: 'atomic-end' } },
});
