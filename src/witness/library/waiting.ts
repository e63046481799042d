import { INT } from '../../ir/scalar.js';
import { call as callBack } from '../lifecycle.js';
import { type Routine, TURN } from '../thread.js';
import { halt } from '../value.js';
import { type Call, each, errorNumber, type Models } from './call.js';
import { Mutex, THRD_TIMEDOUT } from './mutexes.js';
import { type Patience, SyncObject } from './sync-object.js';

const PTHREAD_BARRIER_SERIAL_THREAD = -1n;
/** A barrier's state has a byte each for the threads it needs, those that have arrived, and the round. */
const ARRIVAL = 1 << 8;
const ROUND = 1 << 16;
const ONCE = { fresh: 0, running: 1, done: 2 } as const;

const first = (call: Call): SyncObject => new SyncObject(call, 0);

function* wait(call: Call, timeoutResult?: bigint): Routine {
  const { thread } = call;
  const condition = first(call);
  const mutex = new Mutex(call, 1);
  yield TURN;
  if (condition.state !== 0 || !mutex.isMine || mutex.depth > 1) halt();
  mutex.release();
  thread.awaited = condition.pointer;
  mutex.record('unlocks % and waits');
  const isUnsignalled = (): boolean => thread.awaited !== undefined;
  yield { ...mutex.until(() => mutex.depth === 0), isReluctant: isUnsignalled };
  call.haltIfCancelled();
  const wasSignalled = !isUnsignalled();
  thread.awaited = undefined;
  mutex.take();
  // A deadline may pass just before a signal comes, so a timed wait can end either way.
  const results = timeoutResult === undefined ? [0n] : wasSignalled ? [0n, timeoutResult] : [timeoutResult, 0n];
  const result = results.length > 1 ? yield { kind: 'input', values: results } : 0n;
  mutex.record(`${result !== 0n ? 'times out' : wasSignalled ? 'wakes' : 'wakes spuriously'} and locks %`);
  return result;
}

function* wake(call: Call, limit: number): Routine {
  const condition = first(call);
  yield TURN;
  if (condition.state !== 0) halt();
  const waiters = call.machine.threads.filter(({ awaited }) => condition.isAt(awaited)).slice(0, limit);
  for (const waiter of waiters) {
    waiter.awaited = undefined;
    call.machine.record(call.thread, () => ({ kind: 'thread', other: waiter.id, action: 'signals' }));
  }
  return 0n;
}

function* take(call: Call, patience: Patience): Routine {
  const semaphore = first(call);
  yield patience === 'waits' ? semaphore.until(() => semaphore.initialisedState > 0) : TURN;
  call.haltIfCancelled();
  if (patience !== 'waits' && semaphore.initialisedState === 0) {
    semaphore.record('finds % at 0');
    return call.failWith(patience.givesUpWith);
  }
  semaphore.state--;
  semaphore.record('takes from %');
  return 0n;
}

function* post(call: Call): Routine {
  const semaphore = first(call);
  yield TURN;
  semaphore.state = semaphore.initialisedState + 1;
  semaphore.record('posts to %');
  return 0n;
}

function* getValue(call: Call): Routine {
  yield TURN;
  call.memory.store(call.pointer(1), INT, BigInt(first(call).initialisedState));
  return 0n;
}

function* passBarrier(call: Call): Routine {
  const barrier = first(call);
  yield TURN;
  const state = barrier.initialisedState;
  const needed = state % ARRIVAL;
  const round = Math.floor(state / ROUND);
  barrier.record('arrives at %');
  if (Math.floor((state % ROUND) / ARRIVAL) + 1 === needed) {
    barrier.state = needed + ROUND * ((round + 1) % 256);
    return PTHREAD_BARRIER_SERIAL_THREAD;
  }
  barrier.state = state + ARRIVAL;
  yield barrier.until(() => Math.floor(barrier.state / ROUND) !== round);
  return 0n;
}

function* runOnce(call: Call): Routine {
  const flag = first(call);
  yield flag.until(() => flag.state !== ONCE.running);
  if (flag.state === ONCE.done) return 0n;
  flag.state = ONCE.running;
  flag.record('is the first to get to %');
  yield callBack(call.value(1));
  flag.state = ONCE.done;
  return 0n;
}

export const WAITING_MODELS: Models = {
  ...each('pthread_cond_init cnd_init', (call) => first(call).initialise(0)),
  ...each('pthread_cond_destroy cnd_destroy', (call) =>
    first(call).destroy(() => call.machine.threads.some(({ awaited }) => first(call).isAt(awaited))),
  ),
  ...each('pthread_cond_wait cnd_wait', (call) => wait(call)),
  ...each('pthread_cond_timedwait pthread_cond_clockwait', (call) => wait(call, errorNumber('ETIMEDOUT'))),
  cnd_timedwait: (call) => wait(call, THRD_TIMEDOUT),
  ...each('pthread_cond_signal cnd_signal', (call) => wake(call, 1)),
  ...each('pthread_cond_broadcast cnd_broadcast', (call) => wake(call, Number.POSITIVE_INFINITY)),

  sem_init: (call) => first(call).initialise(call.size(2)),
  sem_wait: (call) => take(call, 'waits'),
  sem_trywait: (call) => take(call, { givesUpWith: errorNumber('EAGAIN') }),
  sem_timedwait: (call) => take(call, { givesUpWith: errorNumber('ETIMEDOUT') }),
  sem_post: post,
  sem_getvalue: getValue,
  sem_destroy: (call) => first(call).destroy(),

  pthread_barrier_init: (call) =>
    call.size(2) > 0 && call.size(2) < ARRIVAL ? first(call).initialise(call.size(2)) : halt(),
  pthread_barrier_wait: passBarrier,
  pthread_barrier_destroy: (call) => first(call).destroy(() => first(call).state % ROUND >= ARRIVAL),

  ...each('pthread_once call_once', runOnce),
};
