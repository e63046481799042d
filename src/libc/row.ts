import type { Action } from './action.js';

/** Memory behind one argument. Arguments count from 0. With no size it may run to the end of the array or object. */
export interface Extent {
  readonly argument: number;
  /** `pointee` is the size of what the declared parameter points to. */
  readonly bytes?: number | 'pointee';
  /** The argument that holds the greatest size. */
  readonly sizeFrom?: number;
  /** An argument that multiplies that size. */
  readonly countFrom?: number;
  /** It is text, which ends at a null byte. Unlike other bytes, it stays inside the array member that it starts in. */
  readonly isString?: true;
}

/** A write that may be left out: the pointer may be null, and the call may fail first. */
export interface WrittenExtent extends Extent {
  /** Where pointers among the written bytes come from: the memory behind an argument, or outside the program. */
  readonly pointers?: number | 'outside';
  /** The argument that holds the byte to fill with, or `zero`. Such a write always happens. */
  readonly fill?: number | 'zero';
}

export type Range = readonly [least: bigint, greatest: bigint];

export type ReturnValue =
  | Range
  /** From -1 up to the value of an argument. */
  | { readonly upTo: number }
  /** The magnitude of the first argument. */
  | 'magnitude'
  /** What `sysconf` says of the setting that the first argument names. */
  | 'system-setting'
  | 'first-argument'
  /** Null, or somewhere in what the first argument points into. */
  | 'inside-first-argument'
  | 'second-argument-or-null'
  /** Null, or memory of the library's own. */
  | 'system-memory'
  | 'system-memory-not-null'
  /** Any pointer that has left the program, or a part of one. */
  | 'outside-memory'
  /** Null, or a new block. */
  | 'allocation'
  | 'zeroed-allocation'
  /** A new block that lasts until the calling function returns. */
  | 'stack-allocation';

/** A format says which of the later arguments are read and written. With `list` they come as a `va_list`. */
export interface FormatArgument {
  readonly argument: number;
  readonly style: 'print' | 'scan';
  readonly list?: true;
}

/** What naming a function or a constant says about the whole program. */
export type Feature =
  /** A mutex may be of another kind than the default, so that locking it may fail or nest. */
  | 'unusual-mutexes'
  | 'recursive-mutexes'
  /** A mutex may return an error where the default one would block. */
  | 'checking-mutexes'
  /** A lock may pass to another thread without being unlocked, or may refuse a thread for its priority. */
  | 'unreliable-mutexes'
  | 'failing-joins'
  /** Memory may come to hold code that was not analysed. */
  | 'foreign-code'
  | 'cleanup-handlers'
  /** Code may run in the child of a fork that the program does not itself call for. */
  | 'fork-handlers'
  | 'signal-handlers';

/** All that one function of the system's does to the program. Any may also set `errno`. */
export interface LibraryFunction {
  readonly reads?: readonly Extent[];
  readonly writes?: readonly WrittenExtent[];
  /**
   * The arguments that point to a lock, an attribute or another object whose bytes are the library's to read and
   * write. It does so atomically, unless the call initialises or destroys the object or sets an attribute.
   */
  readonly manages?: readonly number[];
  readonly format?: FormatArgument;
  /** Any number, if left out. Where `action` has a result, that is the action's. */
  readonly returns?: ReturnValue;
  /** The result depends on nothing but the one argument, an integer. */
  readonly isPure?: true;
  /** The argument whose memory a new allocation starts as a copy of. */
  readonly copies?: number;
  /** The argument whose block is given back, so that a later one may have its address. */
  readonly frees?: number;
  /** Stores, through the second argument, a pointer into what the first points into. */
  readonly storesEnd?: true;
  /** The argument whose bytes leave the program, and may come back with the pointers in them. */
  readonly sends?: number;
  /** The argument that the library keeps, and may write through at any later time. */
  readonly keeps?: number;
  /** How it synchronises, calls back or leaves. */
  readonly action?: Action;
  /** POSIX requires or allows a pending cancellation to act here. */
  readonly isCancellationPoint?: true;
  /** It uses state of the library's own without a lock, so that two calls at once race. */
  readonly isThreadUnsafe?: true;
  /** It only computes, so that a test of its result is a claim and not the handling of an error. */
  readonly isInfallible?: true;
  /**
   * The row is not all: the function also does whatever one without a row may. With `lends`, it keeps its arguments
   * and writes through them while the program goes on. With `foreign`, it runs code that is not the system's or finds
   * the program's symbols by name, and so counts as any other function without a body.
   */
  readonly opaque?: 'returns' | 'lends' | 'foreign';
  /** An opaque function that may also end the calling thread. */
  readonly mayExitThread?: true;
  readonly features?: readonly Feature[];
  /** The C library itself calls the program's function of this name, if there is one. */
  readonly isInterposed?: true;
  /** A declaration by hand, or in preprocessed text, still means the system's function. */
  readonly isWellKnown?: true;
  /**
   * The type that compilers know it by without a declaration. It is the result, then the parameters: `v`oid, `i`nt,
   * `u`nsigned, `l`ong, `L`ong long, `z` for size_t, `p`ointer, `s`tring, `f`loat, `d`ouble, `D` for long double, and
   * `h`, `m` and `M` for the unsigned short, long and long long. `.` allows more arguments and `!` never returns.
   */
  readonly signature?: string;
}
