import type { Unknown } from '../stop.js';
import type { ConcreteValue } from '../value.js';

/** All that the system keeps for a process and its threads. It is plain data, so that a snapshot can copy it. */

/** The bytes of a file, or all that has gone into a pipe. */
export interface FileContent {
  /** `output` is a pipe to another process, which reads all that comes. */
  readonly kind: 'file' | 'pipe' | 'output' | 'null' | 'zero' | 'random';
  data: Uint8Array;
  /** As in memory. Missing while every byte is known. */
  undefinedBits: Uint8Array | undefined;
  size: number;
  /** The arrays belong to a snapshot too, and must be copied before they are written. */
  isShared: boolean;
  mode: number;
  links: number;
  /** For a pipe: the bytes that have been read, and the descriptors on each end. */
  consumed: number;
  readers: number;
  writers: number;
}

/** What a descriptor refers to. `dup` shares it. */
export interface OpenFile {
  readonly content: FileContent;
  flags: number;
  offset: number;
}

/** A `FILE`. It has no buffer, which no program can tell from one that is flushed early. */
export interface Stream {
  readonly descriptor: number;
  isAtEnd: boolean;
  hasError: boolean;
  pushedBack: number[];
}

export interface SignalAction {
  /** `SIG_DFL`, `SIG_IGN` or an address. */
  readonly handler: number;
  readonly mask: bigint;
  readonly flags: number;
}

export interface JumpTarget {
  readonly thread: number;
  readonly depth: number;
  readonly serial: number;
  readonly pc: number;
  readonly site: number;
  readonly mask: bigint | undefined;
}

export interface Process {
  /** In nanoseconds from the start. */
  clock: number;
  clockReadings: number;
  alarm: number | undefined;
  readonly contents: FileContent[];
  /** By absolute path. */
  readonly paths: Map<string, FileContent>;
  readonly descriptors: (OpenFile | undefined)[];
  /** By address. */
  readonly streams: Map<number, Stream>;
  /** The address of each variable's value. */
  readonly environment: Map<string, number>;
  /** The state of each lock, semaphore, attribute and the like, by its address. */
  readonly objects: Map<number, Record<string, number>>;
  /** The library's own variables and buffers, by name. */
  readonly variables: Map<string, number>;
  readonly actions: Map<number, SignalAction>;
  /** Signals that were sent to the process, and that every thread blocks. */
  pending: bigint;
  /** The destructor of each key, 0 for none, or undefined once the key is deleted. */
  readonly keys: (number | undefined)[];
  readonly exitHandlers: number[];
  isExiting: boolean;
  readonly jumps: JumpTarget[];
  /** The values that each seed has given. */
  readonly draws: Map<string, number>;
  /** Something that a real run need not share with this one. From then on, a failed assertion shows nothing. */
  doubt: Unknown | undefined;
}

export interface HeldLock {
  readonly lock: number;
  /** The call that took it. */
  readonly site: number;
  readonly name: string;
  readonly isShared: boolean;
}

export interface ThreadData {
  /** Its `pthread_t`. */
  handle: number;
  errno: number;
  readonly held: HeldLock[];
  /** It has been joined or detached. */
  isClaimed: boolean;
  isCancelled: boolean;
  canBeCancelled: boolean;
  cancelsAtOnce: boolean;
  /** The buffers of `pthread_cleanup_push`, and the result that the thread ends with once they have run. */
  readonly cleanups: number[];
  exitValue: ConcreteValue | undefined;
  /** Under `-fexceptions`, it has had a `cleanup` function that an early end would run. */
  mayUnwind: boolean;
  readonly keyValues: Map<number, ConcreteValue>;
  /** The condition variable or futex whose signal it has yet to get, or 0. */
  awaited: number;
  /** Orders the waiters. */
  awaitedSince: number;
  mask: bigint;
  pending: bigint;
  /** The signals that it is in `sigwait` for. */
  accepting: bigint;
  /** How many handlers it has run, in all and without `SA_RESTART`. */
  interruptions: number;
  hardInterruptions: number;
}

export function newProcess(): Process {
  return {
    clock: 0,
    clockReadings: 0,
    alarm: undefined,
    contents: [],
    paths: new Map(),
    descriptors: [],
    streams: new Map(),
    environment: new Map(),
    objects: new Map(),
    variables: new Map(),
    actions: new Map(),
    pending: 0n,
    keys: [],
    exitHandlers: [],
    isExiting: false,
    jumps: [],
    draws: new Map(),
    doubt: undefined,
  };
}

export function newThreadData(): ThreadData {
  return {
    handle: 0,
    errno: 0,
    held: [],
    isClaimed: false,
    isCancelled: false,
    canBeCancelled: true,
    cancelsAtOnce: false,
    cleanups: [],
    exitValue: undefined,
    mayUnwind: false,
    keyValues: new Map(),
    awaited: 0,
    awaitedSince: 0,
    mask: 0n,
    pending: 0n,
    accepting: 0n,
    interruptions: 0,
    hardInterruptions: 0,
  };
}
