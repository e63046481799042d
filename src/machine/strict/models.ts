import type { LibraryFunction } from '../../libc/row.js';
import { unsupported } from '../stop.js';
import type { Model, SystemCall } from '../system/call.js';
import { listed } from '../system/text/arguments.js';
import { format } from '../system/text/printing.js';
import { GlibcMutex } from '../system/threads/mutex.js';
import { beforeUnlock, give, take, waitFor } from '../system/threads/mutexes.js';
import { LEAVES_ROUTINE } from '../system/threads/waiting.js';
import type { CallOutcome, Routine } from '../thread.js';
import { type ConcreteValue, POISON, poisoned } from '../value.js';
import type { StrictGuard } from './guard.js';

/** Does all that a function may do, with the help of its ordinary model, which does one thing that it may. */
type Treatment = (call: SystemCall, model: Model, guard: StrictGuard) => CallOutcome;

const ANY = poisoned(POISON.library);
const FAILURE = { kind: 'surprise', count: 2 } as const;

function* withAnyResult(outcome: CallOutcome): Routine<ConcreteValue> {
  if (typeof outcome === 'object' && 'next' in outcome) yield* outcome;
  return ANY;
}

/** A thread that fails to start is like one that never gets a turn, as long as its handle is not used. */
const create: Treatment = (call, model) => {
  model(call);
  // The new thread may run before its handle is stored.
  call.memory.set(call.unsigned(0), call.memory.value(call.unsigned(0)));
  return ANY;
};

const detach: Treatment = (call, model) => {
  model(call);
  const { threads } = call.machine;
  const awaited = threads.flatMap(({ pause: { wait } }) => (wait?.kind === 'join' && wait.holders?.()) || []);
  return awaited.some((id) => threads[id].data.isClaimed) ? call.unsupported('on a thread that is being joined') : ANY;
};

/** Since a wait may end at any time for no reason, a signal adds nothing to what can happen. */
function* wait(call: SystemCall, result: ConcreteValue | number): Routine<ConcreteValue | number> {
  const mutex = new GlibcMutex(call, 1);
  yield* beforeUnlock(call);
  mutex.check();
  if (mutex.holder !== call.thread.id || mutex.depth > 1) call.unsupported('on a mutex that is not held once');
  give(call, mutex);
  yield { isReady: () => mutex.holder < 0 || mutex.isGone, wait: waitFor(call, mutex, 1) };
  call.machine.monitor.depend(mutex.address, 'acquire');
  mutex.check();
  take(call, mutex, 1);
  return result;
}

const allocate: Treatment = (call, model, guard) => {
  if (call.machine.choose(FAILURE) === 0) return model(call);
  guard.hasFailed = true;
  return 0;
};

/** No stream but the standard ones can be open, and nothing comes back from those. */
function print(index: number): Treatment {
  return (call) => {
    format(call, index, listed(call, index + 1));
    return ANY;
  };
}

function readClock(index: number): Treatment {
  return (call) => {
    if (call.values.slice(index + 1).some(({ low, poison }) => low !== 0 || poison)) call.unsupported('with a zone');
    if (!call.isNull(index)) call.memory.obscure(call.unsigned(index), call.pointeeBytes(index) ?? call.unsupported());
    return ANY;
  };
}

/**
 * The only library functions that a strict machine runs. To be here, a function must read and write the program's
 * memory through `UserMemory`, share no other state with other threads but through `Monitor.depend`, and pause before
 * any step whose order matters.
 */
const TREATMENTS: Readonly<Record<string, Treatment>> = {
  [`exit _exit _Exit abort trap pthread_exit thrd_exit pthread_join thrd_join pthread_self thrd_current
    pthread_mutex_lock pthread_mutex_trylock pthread_mutex_unlock mtx_lock mtx_unlock
    pthread_spin_lock pthread_spin_trylock pthread_spin_unlock
    pthread_rwlock_rdlock pthread_rwlock_wrlock pthread_rwlock_unlock
    sem_wait sem_trywait sem_post pthread_barrier_wait
    free alloca memcpy memmove memset strlen strcpy`]: (call, model) => model(call),
  // After a failure of one of these, what differs is only that a use of the object is undefined.
  [`pthread_mutex_init pthread_mutex_destroy mtx_init mtx_destroy pthread_spin_init pthread_spin_destroy
    pthread_rwlock_init pthread_rwlock_destroy sem_init sem_destroy pthread_barrier_init pthread_barrier_destroy
    pthread_attr_init pthread_attr_destroy pthread_attr_setdetachstate
    pthread_mutexattr_init pthread_mutexattr_destroy pthread_mutexattr_settype`]: (call, model) =>
    withAnyResult(model(call)),
  'pthread_create thrd_create': create,
  'pthread_detach thrd_detach': detach,
  'pthread_equal thrd_equal': (call, _, { addresses }) => {
    const [first, second] = [0, 1].map((index) => call.memory.known(call.value(index)));
    addresses.equate(first.low, first.high, second.low, second.high);
    return Number(call.unsigned(0) === call.unsigned(1));
  },
  'pthread_once call_once': (call, model) =>
    call.machine.image.mentions(LEAVES_ROUTINE) ? call.unsupported('in a program whose threads exit') : model(call),
  'pthread_cond_wait cnd_wait': (call) => wait(call, 0),
  'pthread_cond_timedwait cnd_timedwait': (call) => wait(call, ANY),
  'pthread_cond_signal pthread_cond_broadcast': () => 0,
  [`pthread_cond_init pthread_cond_destroy cnd_init cnd_destroy cnd_signal cnd_broadcast
    sched_yield pthread_yield thrd_yield sleep usleep nanosleep
    rand random srand srandom putchar putc fputc fflush`]: () => ANY,
  'malloc calloc realloc strdup': allocate,
  // C fixes only the sign of a difference.
  strcmp: (call, model) => (model(call) === 0 ? 0 : call.unsupported('on texts that differ')),
  'puts fputs perror': (call) => {
    if (!call.isNull(0)) call.text(0);
    return ANY;
  },
  printf: print(0),
  fprintf: print(1),
  'time gettimeofday': readClock(0),
  clock_gettime: readClock(1),
};

const BY_NAME = new Map(
  Object.entries(TREATMENTS).flatMap(([names, treatment]) => names.split(/\s+/).map((name) => [name, treatment])),
);

/** What a strict machine runs in place of `model`. */
export function strictModel(name: string, model: Model, row: LibraryFunction | undefined, guard: StrictGuard): Model {
  const treatment = name.startsWith('__VERIFIER_nondet_') ? () => ANY : BY_NAME.get(name);
  if (!treatment) return () => unsupported(`the search cannot try all that ${name}() may do`);
  return (call) => {
    guard.latestCalls.set(call.thread.id, call);
    for (const index of row?.manages ?? [])
      guard.manage(
        call.unsigned(index),
        call.pointeeBytes(index) ?? call.unsupported('without a prototype'),
        call.site,
      );
    return treatment(call, model, guard);
  };
}
