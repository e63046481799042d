import { type Routine, TURN } from '../../thread.js';
import { ERRORS } from '../abi.js';
import type { Models, SystemCall } from '../call.js';
import { beforeUnlock, misuse, noteReleased, noteTaken } from './mutexes.js';
import { SystemObject } from './objects.js';
import { attempt, CLOCKED, type Patience, TIMED } from './patience.js';

const FREE = { writer: -1, readers: 0 };

const lockOf = (call: SystemCall): SystemObject<typeof FREE> => new SystemObject(call, 0, FREE);

/** Readers release on a channel of their own, which only writers acquire: one reader orders nothing for another. */
const readersOf = (address: number): number => address + 1;

/** As in glibc, a reader does not wait for a writer that is only waiting. */
export function* lockShared(call: SystemCall, mode: 'reading' | 'writing', patience: Patience): Routine {
  const { thread, machine } = call;
  const object = lockOf(call);
  const { state, address } = object;
  if (patience !== 'tries' && state.writer === thread.id) return ERRORS.EDEADLK;
  const holders = (): number[] =>
    machine.threads.flatMap(({ id, data }) =>
      data.held.some(({ lock, isShared }) => lock === address && (!isShared || mode === 'writing')) ? id : [],
    );
  if (patience === 'waits' && holders().includes(thread.id)) {
    misuse(call, 0, '% is locked for writing here by a thread that holds it for reading', false);
  }
  if (patience === 'waits' && thread.data.held.length > 0) machine.monitor.requests(address, call.site);
  const isFree = (): boolean => (state.writer < 0 && (mode === 'reading' || state.readers === 0)) || object.isGone;
  const wait = { kind: 'lock', describe: () => `for ${call.subject(0)}`, holders, channel: address } as const;
  const error = yield* attempt(
    call,
    address,
    patience,
    isFree,
    wait,
    ERRORS.EBUSY,
    mode === 'reading' ? 'share' : 'acquire',
  );
  if (error) {
    call.record(0, 'fails to lock %');
    return error;
  }
  if (mode === 'reading') object.state.readers++;
  else {
    object.state.writer = thread.id;
    machine.monitor.acquire(readersOf(address));
  }
  machine.monitor.acquire(address);
  noteTaken(call, 0, mode === 'reading');
  call.record(0, `locks % for ${mode}`);
  return 0;
}

export function* unlockShared(call: SystemCall): Routine {
  const { thread, machine } = call;
  yield* beforeUnlock(call);
  const { state, address } = lockOf(call);
  const held = thread.data.held.findLast(({ lock }) => lock === address);
  if (!held) return misuse(call, 0, '% is unlocked here by a thread that does not hold it', true);
  call.record(0, 'unlocks %');
  if (held.isShared) state.readers--;
  else state.writer = -1;
  noteReleased(call, address);
  machine.monitor.release(held.isShared ? readersOf(address) : address);
  machine.monitor.depend(address, held.isShared ? 'write' : 'release');
  return 0;
}

export function* destroyShared(call: SystemCall): Routine {
  yield TURN;
  const object = lockOf(call);
  const { writer, readers } = object.state;
  call.machine.monitor.depend(object.address, 'write');
  return writer >= 0 || readers > 0 ? misuse(call, 0, '% is destroyed here while it is held', true) : object.destroy();
}

export function initialiseShared(call: SystemCall): number {
  return lockOf(call).initialise(FREE);
}

const PATIENCES: Readonly<Record<string, Patience>> = { '': 'waits', try: 'tries', timed: TIMED, clock: CLOCKED };

export const READ_WRITE_LOCK_MODELS: Models = {
  pthread_rwlockattr_init: (call) => new SystemObject(call, 0).initialise({}),
  pthread_rwlockattr_destroy: (call) => new SystemObject(call, 0).destroy(),
  pthread_rwlock_init: initialiseShared,
  pthread_rwlock_destroy: destroyShared,
  pthread_rwlock_unlock: unlockShared,
  ...Object.fromEntries(
    Object.entries(PATIENCES).flatMap(([prefix, patience]) => [
      [`pthread_rwlock_${prefix}rdlock`, (call: SystemCall) => lockShared(call, 'reading', patience)],
      [`pthread_rwlock_${prefix}wrlock`, (call: SystemCall) => lockShared(call, 'writing', patience)],
    ]),
  ),
};
