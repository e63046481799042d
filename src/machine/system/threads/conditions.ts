import { undefinedBehaviour } from '../../stop.js';
import { type Routine, type Thread, TURN, type Wait } from '../../thread.js';
import { ERRORS, requireLinux } from '../abi.js';
import { each, type Models, type SystemCall } from '../call.js';
import { CLOCK_MONOTONIC, CLOCK_REALTIME, deadlineAt } from '../clock.js';
import { GlibcMutex, type Mutex } from './mutex.js';
import { give, refuseRelease, take, waitFor } from './mutexes.js';
import { SystemObject } from './objects.js';
import { asC11, hasValidClock, type Patience } from './patience.js';

/** A wait ends as it should, or spuriously, or by its deadline before any signal. */
const ENDINGS = { untimed: { kind: 'surprise', count: 2 }, timed: { kind: 'surprise', count: 3 } } as const;
const [SPURIOUSLY, EARLY] = [1, 2];

const condition = (call: SystemCall): SystemObject<{ clock: number }> =>
  new SystemObject(call, 0, { clock: CLOCK_REALTIME });

/** The channel through which a thread is woken. No address is negative. */
const wakingOf = ({ id }: Thread): number => -1 - id;

export function startWaiting({ machine, thread }: SystemCall, address: number): void {
  thread.data.awaited = address;
  thread.data.awaitedSince = Math.max(...machine.threads.map(({ data }) => data.awaitedSince)) + 1;
  machine.monitor.depend(address, 'write');
}

/** Ends the waits of up to `limit` threads, the longest waiting first unless the search says otherwise. */
export function wakeWaiters(call: SystemCall, address: number, limit: number): Thread[] {
  const { machine } = call;
  machine.monitor.depend(address, 'write');
  let waiters = machine.threads.filter(({ data }) => data.awaited === address);
  waiters.sort((a, b) => a.data.awaitedSince - b.data.awaitedSince);
  if (limit === 1 && waiters.length > 1)
    waiters = [waiters[machine.choose({ kind: 'surprise', count: waiters.length })]];
  waiters = waiters.slice(0, limit);
  for (const waiter of waiters) {
    waiter.data.awaited = 0;
    machine.changes++;
    // C11 orders nothing by a signal, but POSIX has it synchronise memory.
    machine.monitor.release(wakingOf(waiter));
    machine.monitor.depend(wakingOf(waiter), 'release');
    machine.record(call.site, () => ({ kind: 'thread', other: waiter.id, action: 'signals' }));
  }
  return waiters;
}

/** The other half of `wakeWaiters`. Returns whether the thread was woken by it. */
export function stopWaiting({ machine, thread }: SystemCall, address: number): boolean {
  const wasWoken = thread.data.awaited === 0;
  thread.data.awaited = 0;
  if (wasWoken) {
    machine.monitor.acquire(wakingOf(thread));
    machine.monitor.depend(wakingOf(thread), 'follow');
  } else machine.monitor.depend(address, 'write');
  return wasWoken;
}

export function* waitOn(call: SystemCall, mutex: Mutex, patience: Patience): Routine {
  const { thread, machine } = call;
  yield TURN;
  const { address, state } = condition(call);
  mutex.check();
  if (!hasValidClock(call, patience)) return ERRORS.EINVAL;
  const isTimed = typeof patience === 'object';
  const deadline = isTimed
    ? deadlineAt(call, patience.deadline, patience.clock ? call.int(patience.clock) : state.clock)
    : undefined;
  if (isTimed && deadline === undefined) return ERRORS.EINVAL;
  if (mutex.holder !== thread.id) return refuseRelease(call, mutex, 1, 'this waits without holding %');
  if (mutex.depth > 1) call.unsupported('on a mutex that is held more than once');
  call.record(1, 'unlocks % and waits');
  const [taken] = thread.data.held.filter(({ lock }) => lock === mutex.address);
  give(call, mutex);
  const ending = machine.choose(deadline !== undefined && call.canReach(deadline) ? ENDINGS.timed : ENDINGS.untimed);
  const isFree = (): boolean => mutex.holder < 0 || mutex.isGone;
  const signal = { kind: 'notice', describe: () => `for a signal on ${call.subject(0)}` } as const;
  let wasWoken = false;
  if (ending === EARLY) yield* call.block(() => false, signal, deadline);
  else if (ending !== SPURIOUSLY) {
    startWaiting(call, address);
    const isSignalled = (): boolean => thread.data.awaited === 0;
    const relock = waitFor(call, mutex, 1);
    const wait: Wait = {
      kind: 'notice',
      describe: () => (isSignalled() ? relock : signal).describe(),
      holders: () => (isSignalled() ? [mutex.holder] : []),
    };
    yield* call.block(() => isSignalled() && isFree(), wait, deadline);
    wasWoken = stopWaiting(call, address);
  }
  if (ending !== 0 || !isFree()) yield { isReady: isFree, wait: waitFor(call, mutex, 1) };
  machine.monitor.depend(mutex.address, 'acquire');
  mutex.check();
  take(call, mutex, 1);
  // The lock that the thread may never release is the one that it took itself.
  if (taken) thread.data.held[thread.data.held.length - 1] = taken;
  if (!wasWoken) call.testCancellation();
  const timesOut = isTimed && !wasWoken && ending !== SPURIOUSLY;
  call.record(1, `${timesOut ? 'times out' : wasWoken ? 'wakes' : 'wakes spuriously'} and locks %`);
  return timesOut ? ERRORS.ETIMEDOUT : 0;
}

export function* signalCondition(call: SystemCall, limit: number): Routine {
  yield TURN;
  if (wakeWaiters(call, condition(call).use(), limit).length === 0) call.record(0, 'signals %, for which nobody waits');
  return 0;
}

export function* destroyCondition(call: SystemCall): Routine {
  yield TURN;
  const object = condition(call);
  call.machine.monitor.depend(object.address, 'write');
  if (call.machine.threads.some(({ data }) => data.awaited === object.address)) {
    undefinedBehaviour('it destroys a condition variable for which a thread waits');
  }
  return object.destroy();
}

export function initialiseCondition(call: SystemCall, clock = CLOCK_REALTIME): number {
  return condition(call).initialise({ clock });
}

const mutex = (call: SystemCall): Mutex => new GlibcMutex(call, 1);
const attribute = (call: SystemCall, argument = 0): SystemObject<{ clock: number }> => new SystemObject(call, argument);

export const CONDITION_MODELS: Models = {
  pthread_condattr_init: (call) => attribute(call).initialise({ clock: CLOCK_REALTIME }),
  pthread_condattr_destroy: (call) => attribute(call).destroy(),
  pthread_condattr_setclock: (call) => {
    requireLinux(call.name);
    const clock = call.int(1);
    return clock === CLOCK_REALTIME || clock === CLOCK_MONOTONIC
      ? attribute(call).initialise({ clock })
      : ERRORS.EINVAL;
  },
  pthread_cond_init: (call) =>
    initialiseCondition(call, call.isNull(1) ? CLOCK_REALTIME : attribute(call, 1).state.clock),
  cnd_init: (call) => initialiseCondition(call),
  ...each('pthread_cond_destroy cnd_destroy', destroyCondition),
  pthread_cond_wait: (call) => waitOn(call, mutex(call), 'waits'),
  pthread_cond_timedwait: (call) => waitOn(call, mutex(call), { deadline: 2 }),
  pthread_cond_clockwait: (call) => waitOn(call, mutex(call), { clock: 2, deadline: 3 }),
  cnd_wait: (call) => asC11(waitOn(call, mutex(call), 'waits')),
  cnd_timedwait: (call) => asC11(waitOn(call, mutex(call), { deadline: 2 })),
  ...each('pthread_cond_signal cnd_signal', (call) => signalCondition(call, 1)),
  ...each('pthread_cond_broadcast cnd_broadcast', (call) => signalCondition(call, Number.POSITIVE_INFINITY)),
};
