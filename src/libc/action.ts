import type { Range } from './row.js';

/** A `mutex` nests or checks its owner if its attributes say so. A `plain` lock does neither, and a `recursive` one nests. */
export type LockType = 'mutex' | 'plain' | 'recursive' | 'read-write';

/** The other objects that threads synchronise by. */
export type WaitableType = 'condition' | 'semaphore' | 'barrier';

interface OnLock {
  readonly lock: number;
  readonly type: LockType;
}

/**
 * How a function synchronises, calls back or leaves. A field of type `number` is the position of an argument. A call
 * that succeeds returns 0, unless the action or the row says otherwise.
 */
export type Action =
  | ({ readonly kind: 'lock'; readonly mode: 'read' | 'write' } & OnLock)
  /** Without a `deadline` it does not wait. `busy` is what it returns if the lock is of the default kind, and taken. */
  | ({
      readonly kind: 'try-lock';
      readonly mode: 'read' | 'write';
      readonly deadline?: number;
      readonly success: bigint;
      readonly failure: Range;
      readonly busy?: bigint;
    } & OnLock)
  | ({ readonly kind: 'unlock' } & OnLock)
  /** Leaves the lock free, whoever held it. `attributes` chooses the kind of a mutex. */
  | ({ readonly kind: 'init-lock'; readonly attributes?: number } & OnLock)
  | ({ readonly kind: 'destroy-lock' } & OnLock)
  /** `count` is a semaphore's first value, or the number of threads that a barrier waits for. */
  | { readonly kind: 'init'; readonly object: number; readonly type: WaitableType; readonly count?: number }
  | { readonly kind: 'destroy'; readonly object: number; readonly type: WaitableType }
  /** Unlocks, sleeps, and locks again, whatever it returns. It may wake with no signal. */
  | ({ readonly kind: 'wait'; readonly condition: number; readonly deadline?: number } & OnLock)
  | { readonly kind: 'signal'; readonly condition: number; readonly wakes: 'one' | 'all' }
  /** Calls `routine`, unless a call with this `flag` has done so, and returns only once that has ended. */
  | { readonly kind: 'once'; readonly flag: number; readonly routine: number }
  | { readonly kind: 'semaphore-post'; readonly semaphore: number }
  /** Returns -1 if it takes nothing, which one that `blocks` does only when a signal is caught. */
  | { readonly kind: 'semaphore-wait'; readonly semaphore: number; readonly blocks: boolean }
  | { readonly kind: 'barrier-wait'; readonly barrier: number }
  /** The ends of a section in which no other thread runs. */
  | { readonly kind: 'atomic-begin' | 'atomic-end' }
  /** Starts `routine(argument)` on a new thread, and stores its handle through `handle`. */
  | {
      readonly kind: 'create';
      readonly handle: number | 'returned';
      readonly routine: number;
      readonly argument: number;
      readonly attributes?: number;
    }
  /** Stores the thread's result through `result`, if that is not null. */
  | {
      readonly kind: 'join';
      readonly thread: number;
      readonly result: number | 'returned';
      readonly resultType: 'pointer' | 'int';
    }
  | { readonly kind: 'detach' | 'cancel'; readonly thread: number }
  /** Says whether the threads that start with `attributes` are detached. */
  | { readonly kind: 'set-detach-state'; readonly attributes: number; readonly state: number }
  /** Returns the caller's handle. */
  | { readonly kind: 'self' }
  /** Compares the handles in its two arguments. */
  | { readonly kind: 'same-thread' }
  /** Ends the calling thread, through its cleanup handlers and the destructors of its keys. */
  | { readonly kind: 'exit-thread'; readonly result?: number }
  /** Until the caller's block is left, a thread that ends early calls `handler(argument)` as it unwinds. */
  | { readonly kind: 'on-unwind'; readonly handler: number; readonly argument: number }
  /** Stores a key through `key`. A thread that ends calls `destructor` on its value. */
  | { readonly kind: 'create-key'; readonly key: number; readonly destructor: number }
  | { readonly kind: 'delete-key' | 'get-specific'; readonly key: number }
  /** With `alwaysClears`, setting null cannot fail on a key that exists. */
  | { readonly kind: 'set-specific'; readonly key: number; readonly value: number; readonly alwaysClears?: true }
  /** Returns 0, and again with another value at each jump to `buffer`. */
  | { readonly kind: 'set-jump'; readonly buffer: number }
  /** Returns any value, and does so again each time that the context is resumed. */
  | { readonly kind: 'save-context' }
  /** Leaves for a saved context. One that is `opaque` may also fail, or be resumed, and so return. */
  | { readonly kind: 'long-jump'; readonly buffer: number }
  /** Ends the process. */
  | { readonly kind: 'exit'; readonly runsHandlers: boolean }
  /** `handler` runs when the process exits, and may be given any later argument. */
  | { readonly kind: 'at-exit'; readonly handler: number }
  /** Returns 0 in a copy of the process that has only the calling thread. */
  | { readonly kind: 'fork' }
  /** Makes the system call of this `number`, which may be one that forks or ends the thread. */
  | { readonly kind: 'system-call'; readonly number: number }
  /** Returns 0 in a child that runs in the caller's memory, and returns again once that has exited. */
  | { readonly kind: 'vfork' }
  /** `handler` is a function, or points to a struct with one. The old one is returned, or stored through `previous`. */
  | { readonly kind: 'set-signal-handler'; readonly handler: number; readonly previous?: number }
  /** Reorders `array`, and calls `compare` on its elements or on copies of them. */
  | { readonly kind: 'sort'; readonly array: number; readonly compare: number }
  /** Calls `compare` on `key` and elements of `array`, and returns one of those or null. */
  | { readonly kind: 'search'; readonly key: number; readonly array: number; readonly compare: number }
  /** Stores a new block through `block`, or returns an error number. */
  | { readonly kind: 'allocate-into'; readonly block: number };

export type ActionOf<Kind extends Action['kind']> = Action & { readonly kind: Kind };
