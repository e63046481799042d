import { INT } from '../../ir/scalar.js';
import { type Routine, TURN } from '../thread.js';
import { FROM_CALLER, halt } from '../value.js';
import { type Call, each, errorNumber, type Model, type Models } from './call.js';
import { type Patience, SyncObject } from './sync-object.js';

const PLAIN = 0;
const RECURSIVE = 1;
const ERROR_CHECKING = 2;
/** A static initialiser whose layout is not known made the mutex. */
const UNKNOWN = 3;

/** By the number that `pthread_mutexattr_settype` gets. */
const KINDS = process.platform === 'darwin' ? [PLAIN, ERROR_CHECKING, RECURSIVE] : [PLAIN, RECURSIVE, ERROR_CHECKING];
/** Where glibc's static initialisers put that number, by the width of a pointer. */
const KIND_OFFSETS: Readonly<Record<number, number>> = { 32: 12, 64: 16 };

const THRD_BUSY = 1n;
export const THRD_TIMEDOUT = 4n;
const MTX_RECURSIVE = 1n;

const HOLDER = 1 << 2;
const DEPTH = 1 << 12;

/** Its state is `kind + HOLDER * (holder's id + 1) + DEPTH * times held`. */
export class Mutex extends SyncObject {
  get kind(): number {
    const { written, call } = this;
    if (written !== undefined) return written % HOLDER;
    if (process.platform !== 'linux') return UNKNOWN;
    const number = call.memory.load(this.pointer.plus(KIND_OFFSETS[call.memory.pointerType.bits]), INT);
    if (number === FROM_CALLER) return UNKNOWN;
    return typeof number === 'bigint' ? (KINDS[Number(number)] ?? UNKNOWN) : halt();
  }

  get depth(): number {
    return Math.floor(this.state / DEPTH);
  }

  get isMine(): boolean {
    return Math.floor((this.state % DEPTH) / HOLDER) === this.call.thread.id + 1;
  }

  *lock(patience: Patience): Routine {
    yield patience === 'waits' ? this.until(() => this.depth === 0 || this.isMine) : TURN;
    const { kind, depth, isMine } = this;
    if (depth === 0 || (isMine && kind === RECURSIVE)) {
      this.take();
      this.record('locks %');
      return 0n;
    }
    const isTry = this.call.name.endsWith('trylock');
    if (isMine && kind === ERROR_CHECKING && !isTry) return errorNumber('EDEADLK');
    if (patience === 'waits' || (isMine && (kind === UNKNOWN || !isTry))) halt();
    this.record('fails to lock %');
    return patience.givesUpWith;
  }

  *unlock(): Routine {
    yield TURN;
    if (!this.isMine) return this.kind === RECURSIVE || this.kind === ERROR_CHECKING ? errorNumber('EPERM') : halt();
    this.release();
    this.record('unlocks %');
    return 0n;
  }

  take(): void {
    this.state = this.kind + HOLDER * (this.call.thread.id + 1) + DEPTH * (this.depth + 1);
  }

  release(): void {
    this.state = this.depth === 1 ? this.kind : this.state - DEPTH;
  }
}

/** Its state is twice the number of readers, or `2 * (writer's id) + 1`. */
class ReadWriteLock extends SyncObject {
  private get writer(): number {
    return 2 * this.call.thread.id + 1;
  }

  *lock(mode: 'reading' | 'writing', patience: Patience): Routine {
    const isFree = (): boolean => (mode === 'reading' ? this.state % 2 === 0 : this.state === 0);
    yield patience === 'waits' ? this.until(isFree) : TURN;
    if (!isFree()) {
      if (patience === 'waits' || (this.state === this.writer && !this.call.name.includes('try'))) halt();
      this.record('fails to lock %');
      return patience.givesUpWith;
    }
    this.state = mode === 'reading' ? this.state + 2 : this.writer;
    if (mode === 'reading') this.call.thread.readLocks.push(this.pointer);
    this.record(`locks % for ${mode}`);
    return 0n;
  }

  *unlock(): Routine {
    yield TURN;
    if (this.state === this.writer) {
      this.state = 0;
    } else {
      const { readLocks } = this.call.thread;
      const index = readLocks.findIndex((held) => this.isAt(held));
      if (index < 0) halt();
      readLocks.splice(index, 1);
      this.state -= 2;
    }
    this.record('unlocks %');
    return 0n;
  }
}

const BUSY: Patience = { givesUpWith: errorNumber('EBUSY') };
const TIMED: Patience = { givesUpWith: errorNumber('ETIMEDOUT') };

const mutex = (call: Call): Mutex => new Mutex(call, 0);
const rwlock = (call: Call): ReadWriteLock => new ReadWriteLock(call, 0);

function locking(patience: Patience): Model {
  return (call) => mutex(call).lock(patience);
}

function setKind(call: Call): bigint {
  new SyncObject(call, 0).state = KINDS[call.size(1)] ?? halt();
  return 0n;
}

export const MUTEX_MODELS: Models = {
  pthread_mutexattr_settype: setKind,
  pthread_mutex_init: (call) =>
    mutex(call).initialise(call.isNull(1) ? PLAIN : new SyncObject(call, 1).initialisedState),
  mtx_init: (call) => mutex(call).initialise(call.integer(1) & MTX_RECURSIVE ? RECURSIVE : PLAIN),
  pthread_spin_init: (call) => mutex(call).initialise(PLAIN),
  ...each('pthread_mutex_destroy mtx_destroy pthread_spin_destroy', (call) =>
    mutex(call).destroy(() => mutex(call).depth > 0),
  ),
  ...each('pthread_mutex_lock mtx_lock pthread_spin_lock', locking('waits')),
  ...each('pthread_mutex_trylock pthread_spin_trylock', locking(BUSY)),
  ...each('pthread_mutex_timedlock pthread_mutex_clocklock', locking(TIMED)),
  mtx_trylock: locking({ givesUpWith: THRD_BUSY }),
  mtx_timedlock: locking({ givesUpWith: THRD_TIMEDOUT }),
  ...each('pthread_mutex_unlock mtx_unlock pthread_spin_unlock', (call) => mutex(call).unlock()),

  pthread_rwlock_init: (call) => rwlock(call).initialise(0),
  pthread_rwlock_destroy: (call) => rwlock(call).destroy(() => rwlock(call).state !== 0),
  pthread_rwlock_rdlock: (call) => rwlock(call).lock('reading', 'waits'),
  pthread_rwlock_tryrdlock: (call) => rwlock(call).lock('reading', BUSY),
  pthread_rwlock_timedrdlock: (call) => rwlock(call).lock('reading', TIMED),
  pthread_rwlock_wrlock: (call) => rwlock(call).lock('writing', 'waits'),
  pthread_rwlock_trywrlock: (call) => rwlock(call).lock('writing', BUSY),
  pthread_rwlock_timedwrlock: (call) => rwlock(call).lock('writing', TIMED),
  pthread_rwlock_unlock: (call) => rwlock(call).unlock(),
};
