import type { Interpreter } from './interpreter.js';
import { DESTROYED, holdersOf, overwrite, type Phase, plain, sleepersIn, use, visible, type Wait } from './phase.js';
import { Unsuitable } from './state.js';

export const [RECURSIVE, ERRORCHECK] = [1, 2];
const [EPERM, EBUSY, EDEADLK] = [1, 16, 35];
const MOST_HELD = 6;

type LockType = 'mutex' | 'read' | 'write';

function take(
  machine: Interpreter,
  address: number,
  type: LockType,
  tries: boolean,
  line = machine.line,
): number | Wait {
  const { thread, id } = machine;
  const cell = use(machine, address);
  const kind = machine.read(cell);
  const holders = holdersOf(machine, cell, type === 'read');
  if (holders.length > 0 && !(kind === RECURSIVE && holders.includes(id))) {
    if (tries) return EBUSY;
    if (!holders.includes(id)) return { holders, isForLock: true };
    const isWriter = type !== 'mutex' && holdersOf(machine, cell, true).includes(id);
    return kind === ERRORCHECK || isWriter ? EDEADLK : machine.misuse();
  }
  if (thread.held.length === MOST_HELD) throw new Unsuitable('locks nest without end');
  thread.held = [...thread.held, { lock: cell, line, isShared: type === 'read' }];
  machine.tell(`lock ${cell.id}`, id);
  if (type === 'write') machine.tell(`readers ${cell.id}`, id);
  return 0;
}

const lock = (type: LockType, tries: boolean) => visible((machine, [address]) => take(machine, address, type, tries));

function release(machine: Interpreter, address: number) {
  const { thread } = machine;
  const cell = use(machine, address);
  const index = thread.held.findLastIndex(({ lock }) => lock === cell);
  if (index < 0) return machine.read(cell) === 0 ? machine.misuse() : EPERM;
  machine.tell(machine.id, `${thread.held[index].isShared ? 'readers' : 'lock'} ${cell.id}`);
  thread.held = thread.held.toSpliced(index, 1);
  return 0;
}

const UNLOCK: Phase = {
  run: (machine, [address]) => release(machine, address),
  isHidden: (machine, [address]) => !machine.code.tries && !machine.isRacy(address),
};

const DESTROY = visible((machine, [address]) => {
  const cell = use(machine, address);
  if (holdersOf(machine, cell).length === 0) return overwrite(machine, address, DESTROYED);
  return machine.read(cell) === ERRORCHECK ? EBUSY : machine.misuse();
});

/** A signal needs to order nothing: whatever may follow it may also follow a spurious wake-up. */
const SLEEP: Phase = { run: () => undefined, isSpurious: true };

const WAIT: Phase[] = [
  visible((machine, [condition, mutex]) => {
    use(machine, condition);
    const taken = machine.thread.held.filter(({ lock }) => lock.address === mutex);
    if (taken.length > 1) machine.undefinedBehaviour();
    const error = release(machine, mutex);
    if (error) return error;
    machine.thread.lentAt = taken[0].line;
    return undefined;
  }),
  SLEEP,
  visible((machine, [, mutex]) => {
    // A lock that is never released is blamed on the call that took it in the first place.
    const outcome = take(machine, mutex, 'mutex', false, machine.thread.lentAt);
    machine.thread.lentAt = 0;
    return outcome;
  }),
];

function signal(wakesAll: boolean): Phase {
  return visible((machine, [address]) => {
    use(machine, address);
    const sleepers = sleepersIn(machine, SLEEP, address);
    if (!wakesAll) machine.choices = sleepers.length;
    for (const id of wakesAll ? sleepers : sleepers.slice(machine.choice, machine.choice + 1)) machine.wake(id);
    return 0;
  });
}

export const LOCKS: Record<string, Phase | Phase[]> = {
  pthread_mutexattr_init: plain((machine, [address]) => overwrite(machine, address, 0)),
  pthread_mutexattr_settype: plain((machine, [address, kind]) => overwrite(machine, address, kind)),
  pthread_mutex_init: plain((machine, [address, attributes]) =>
    overwrite(machine, address, attributes && machine.read(machine.cellAt(attributes))),
  ),
  pthread_mutex_destroy: DESTROY,
  pthread_mutex_lock: lock('mutex', false),
  pthread_mutex_trylock: lock('mutex', true),
  pthread_mutex_unlock: UNLOCK,
  pthread_spin_init: plain((machine, [address]) => overwrite(machine, address, 0)),
  pthread_spin_lock: lock('mutex', false),
  pthread_spin_unlock: UNLOCK,
  pthread_rwlock_rdlock: lock('read', false),
  pthread_rwlock_wrlock: lock('write', false),
  pthread_rwlock_tryrdlock: lock('read', true),
  pthread_rwlock_trywrlock: lock('write', true),
  pthread_rwlock_unlock: UNLOCK,
  pthread_cond_signal: signal(false),
  pthread_cond_broadcast: signal(true),
  pthread_cond_wait: WAIT,
};
