import type { LockType } from '../action.js';
import type { LibraryFunction } from '../row.js';
import { INT_MAX, type Rows, strings, wellKnown } from './notation.js';

/** The functions of one type of lock. `taking` has the infix of those that take it in each mode. */
function lockRows(name: string, type: LockType, taking: Partial<Record<'read' | 'write', string>>): Rows {
  const on = { lock: 0, type };
  const rows: Record<string, LibraryFunction> = {
    [`${name}_init`]: { manages: [0], action: { kind: 'init-lock', ...on } },
    [`${name}_clear`]: { manages: [0], action: { kind: 'destroy-lock', ...on } },
  };
  for (const mode of ['read', 'write'] as const) {
    if (taking[mode] === undefined) continue;
    const prefix = name + taking[mode];
    rows[`${prefix}_lock`] = { manages: [0], action: { kind: 'lock', mode, ...on } };
    rows[`${prefix}_trylock`] = {
      manages: [0],
      action: { kind: 'try-lock', mode, success: 1n, failure: [0n, 0n], ...on },
    };
    rows[`${prefix}_unlock`] = { manages: [0], action: { kind: 'unlock', ...on } };
  }
  return rows;
}

const WAIT = { kind: 'wait', condition: 0, lock: 1, type: 'plain' } as const;

/** GLib's threads and locks, and what most code that uses them also needs. Its headers often come by `-I`. */
export const GLIB: Rows = wellKnown({
  ...lockRows('g_mutex', 'plain', { write: '' }),
  ...lockRows('g_rec_mutex', 'recursive', { write: '' }),
  ...lockRows('g_rw_lock', 'read-write', { read: '_reader', write: '_writer' }),

  g_cond_init: { manages: [0], action: { kind: 'init', object: 0, type: 'condition' } },
  g_cond_clear: { manages: [0], action: { kind: 'destroy', object: 0, type: 'condition' } },
  g_cond_wait: { manages: [0, 1], action: WAIT },
  // The deadline is a number, and the result is 0 once that has passed.
  g_cond_wait_until: { manages: [0, 1], action: { ...WAIT, deadline: 2 } },
  g_cond_signal: { manages: [0], action: { kind: 'signal', condition: 0, wakes: 'one' } },
  g_cond_broadcast: { manages: [0], action: { kind: 'signal', condition: 0, wakes: 'all' } },

  g_thread_new: { reads: strings(0), action: { kind: 'create', handle: 'returned', routine: 1, argument: 2 } },
  g_thread_join: { isInfallible: true, action: { kind: 'join', thread: 0, result: 'returned', resultType: 'pointer' } },
  g_thread_self: { isInfallible: true, features: ['failing-joins'], action: { kind: 'self' } },
  g_thread_exit: { action: { kind: 'exit-thread', result: 0 } },
  g_thread_ref: { returns: 'first-argument' },
  'g_thread_unref g_thread_yield g_get_monotonic_time g_get_real_time': {},
  g_usleep: { isCancellationPoint: true },
  g_get_num_processors: { returns: [1n, INT_MAX] },

  'g_malloc g_malloc_n': { returns: 'allocation' },
  'g_malloc0 g_malloc0_n': { returns: 'zeroed-allocation' },
  'g_realloc g_realloc_n': { reads: [{ argument: 0 }], returns: 'allocation', copies: 0, frees: 0 },
  g_strdup: { reads: strings(0), returns: 'allocation', copies: 0 },
  g_free: { frees: 0 },
  g_strcmp0: { reads: strings(0, 1), isInfallible: true },
  'g_print g_printerr': { reads: strings(0), format: { argument: 0, style: 'print' } },

  g_assertion_message_expr: { action: { kind: 'exit', runsHandlers: false } },
  // These abort too, unless a test has asked them to return.
  [`g_assertion_message g_assertion_message_cmpnum g_assertion_message_cmpint g_assertion_message_cmpstr
    g_assertion_message_cmpstrv g_assertion_message_error`]: {},
});
