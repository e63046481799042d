import { endProgram } from '../stop.js';
import type { Routine } from '../thread.js';
import { type ConcreteValue, POISON, ZERO } from '../value.js';
import { HOST } from './abi.js';
import { each, type Model, type Models, type SystemCall } from './call.js';
import { allocate, duplicate, HEAP_MODELS, reallocate } from './heap.js';
import { PRINTING_MODELS } from './text/printing.js';
import { CONDITION_MODELS, waitOn } from './threads/conditions.js';
import { exitThread } from './threads/ending.js';
import { KINDS, OpaqueMutex } from './threads/mutex.js';
import { destroy, initialise, lock, unlock } from './threads/mutexes.js';
import { destroyShared, initialiseShared, lockShared, unlockShared } from './threads/read-write-locks.js';
import { create, join, THREAD_MODELS } from './threads/threads.js';

/** GLib's threads, locks and allocation, which are thin layers over POSIX's. */

function* succeeds(routine: Routine): Routine {
  return Number((yield* routine) === 0);
}

function mutexModels(prefix: string, kind: number): Models {
  const mutex = (call: SystemCall): OpaqueMutex => new OpaqueMutex(call, 0, kind);
  return {
    [`${prefix}_init`]: (call) => initialise(call, mutex(call), kind),
    [`${prefix}_clear`]: (call) => destroy(call, mutex(call)),
    [`${prefix}_lock`]: (call) => lock(call, mutex(call), 'waits'),
    [`${prefix}_trylock`]: (call) => succeeds(lock(call, mutex(call), 'tries')),
    [`${prefix}_unlock`]: (call) => unlock(call, mutex(call)),
  };
}

/** No bytes give no block, and a failure ends the program. */
function allocating(sizeOf: (call: SystemCall) => number, poison: number): Model {
  return (call) => (sizeOf(call) === 0 ? 0 : allocate(call, sizeOf(call), poison) || endProgram(false));
}

const bytes = (call: SystemCall): number => call.unsigned(0);
const product = (call: SystemCall): number => call.unsigned(0) * call.unsigned(1);

export const GLIB_MODELS: Models = {
  g_thread_new: (call) => create(call, undefined, call.unsigned(1), call.value(2)).data.handle,
  *g_thread_join(call) {
    let result: ConcreteValue = ZERO;
    const error = yield* join(call, 'waits', (value) => {
      result = value;
    });
    return error ? endProgram(false) : result;
  },
  g_thread_exit: (call) => exitThread(call.machine, call.value(0)),
  g_thread_self: THREAD_MODELS.pthread_self,
  ...mutexModels('g_mutex', KINDS.plain),
  ...mutexModels('g_rec_mutex', KINDS.recursive),
  g_rw_lock_init: initialiseShared,
  g_rw_lock_clear: destroyShared,
  g_rw_lock_reader_lock: (call) => lockShared(call, 'reading', 'waits'),
  g_rw_lock_reader_trylock: (call) => succeeds(lockShared(call, 'reading', 'tries')),
  *g_rw_lock_writer_lock(call) {
    return (yield* lockShared(call, 'writing', 'waits')) && call.unsupported('on a lock that the thread holds');
  },
  g_rw_lock_writer_trylock: (call) => succeeds(lockShared(call, 'writing', 'tries')),
  ...each('g_rw_lock_reader_unlock g_rw_lock_writer_unlock', unlockShared),
  g_cond_init: CONDITION_MODELS.cnd_init,
  g_cond_clear: CONDITION_MODELS.cnd_destroy,
  g_cond_wait: (call) => waitOn(call, new OpaqueMutex(call, 1, KINDS.plain), 'waits'),
  g_cond_signal: CONDITION_MODELS.cnd_signal,
  g_cond_broadcast: CONDITION_MODELS.cnd_broadcast,

  g_malloc: allocating(bytes, POISON.uninitialised),
  g_malloc0: allocating(bytes, 0),
  g_malloc_n: allocating(product, POISON.uninitialised),
  g_malloc0_n: allocating(product, 0),
  g_realloc: (call) =>
    call.unsigned(1) === 0
      ? HEAP_MODELS.free(call)
      : reallocate(call, call.unsigned(0), call.unsigned(1)) || endProgram(false),
  g_strdup: (call) => (call.isNull(0) ? 0 : duplicate(call, call.text(0))),
  g_free: HEAP_MODELS.free,
  ...each('g_assertion_message g_assertion_message_expr', () => endProgram(false)),
  g_print: PRINTING_MODELS.printf,
  g_get_num_processors: () => HOST.processors,
};
