import { CLEANUP_ON_UNWIND } from '../constants.js';
import type { LibraryFunction } from '../row.js';
import {
  block,
  boundedString,
  pointees,
  type Rows,
  strings,
  wellKnown,
  ZERO_OR_ERROR,
  ZERO_OR_FAILURE,
} from './notation.js';

const ATTRIBUTE: LibraryFunction = { manages: [0], returns: ZERO_OR_ERROR };

/** Threads, their attributes and their keys, of POSIX and of C11. */
export const THREADS: Rows = wellKnown({
  pthread_create: {
    reads: pointees(1),
    action: { kind: 'create', handle: 0, attributes: 1, routine: 2, argument: 3 },
  },
  thrd_create: { action: { kind: 'create', handle: 0, routine: 1, argument: 2 } },
  pthread_join: { isCancellationPoint: true, action: { kind: 'join', thread: 0, result: 1, resultType: 'pointer' } },
  thrd_join: { isCancellationPoint: true, action: { kind: 'join', thread: 0, result: 1, resultType: 'int' } },
  'pthread_tryjoin_np pthread_timedjoin_np pthread_clockjoin_np': { opaque: 'returns', features: ['failing-joins'] },
  pthread_detach: { returns: ZERO_OR_ERROR, features: ['failing-joins'], action: { kind: 'detach', thread: 0 } },
  thrd_detach: { features: ['failing-joins'], action: { kind: 'detach', thread: 0 } },
  pthread_self: { isInfallible: true, features: ['failing-joins'], action: { kind: 'self' } },
  thrd_current: { isInfallible: true, features: ['failing-joins'], action: { kind: 'self' } },
  'pthread_equal thrd_equal': { isInfallible: true, action: { kind: 'same-thread' } },
  pthread_exit: { action: { kind: 'exit-thread', result: 0 } },
  thrd_exit: { action: { kind: 'exit-thread' } },
  'pthread_yield thrd_yield': {},
  sched_yield: { returns: ZERO_OR_FAILURE },
  pthread_setname_np: { reads: strings(1), returns: ZERO_OR_ERROR },
  pthread_getname_np: { writes: [boundedString(1, 2)], returns: ZERO_OR_ERROR },
  pthread_setaffinity_np: { reads: [block(2, 1)], returns: ZERO_OR_ERROR },
  pthread_getaffinity_np: { writes: [block(2, 1)], returns: ZERO_OR_ERROR },

  pthread_cancel: { returns: ZERO_OR_ERROR, action: { kind: 'cancel', thread: 0 } },
  pthread_testcancel: { isCancellationPoint: true },
  'pthread_setcancelstate pthread_setcanceltype': { writes: pointees(1), returns: ZERO_OR_ERROR },
  // glibc's `pthread_cleanup_push` sets a jump, by which a thread that ends early reaches the handler.
  __pthread_register_cancel: { manages: [0], returns: ZERO_OR_ERROR, features: ['cleanup-handlers'] },
  __pthread_register_cancel_defer: { opaque: 'returns', features: ['cleanup-handlers'] },
  __pthread_unregister_cancel: { manages: [0], returns: ZERO_OR_ERROR },
  __pthread_unwind_next: { action: { kind: 'exit-thread' } },
  [CLEANUP_ON_UNWIND]: { action: { kind: 'on-unwind', handler: 0, argument: 1 } },

  [`pthread_attr_init pthread_attr_destroy pthread_attr_setstacksize pthread_attr_setguardsize pthread_attr_setscope
    pthread_attr_setschedpolicy pthread_attr_setinheritsched`]: ATTRIBUTE,
  pthread_attr_setschedparam: { ...ATTRIBUTE, reads: pointees(1) },
  pthread_attr_setdetachstate: {
    ...ATTRIBUTE,
    features: ['failing-joins'],
    action: { kind: 'set-detach-state', attributes: 0, state: 1 },
  },
  'pthread_attr_getstacksize pthread_attr_getguardsize pthread_attr_getdetachstate': {
    reads: pointees(0),
    writes: pointees(1),
    returns: ZERO_OR_ERROR,
  },
  pthread_attr_setstack: { opaque: 'lends' },

  'pthread_key_create tss_create': { action: { kind: 'create-key', key: 0, destructor: 1 } },
  pthread_key_delete: { returns: ZERO_OR_ERROR, action: { kind: 'delete-key', key: 0 } },
  tss_delete: { action: { kind: 'delete-key', key: 0 } },
  pthread_setspecific: { action: { kind: 'set-specific', key: 0, value: 1, alwaysClears: true } },
  tss_set: { action: { kind: 'set-specific', key: 0, value: 1 } },
  'pthread_getspecific tss_get': { isInfallible: true, action: { kind: 'get-specific', key: 0 } },
});
