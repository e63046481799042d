import type { CompiledFunction } from './compiler/compile.js';
import { QUANTUM } from './limits.js';
import type { Block } from './memory/block.js';
import type { Channel } from './monitor.js';
import { Polling } from './polling.js';
import type { Stop } from './stop.js';
import { newThreadData, type ThreadData } from './system/process.js';
import { type ConcreteValue, ZERO } from './value.js';

/** What a thread that cannot go on is waiting for. */
export interface Wait {
  /** `outside` is what the world could yet supply, such as a signal from the terminal. */
  readonly kind: 'lock' | 'join' | 'notice' | 'outside';
  /** Completes "waits", such as `for a signal on queue->filled`. */
  describe(): string;
  /** What it competes for with other threads, if anything. */
  readonly channel?: Channel;
  /** The threads that must all act before the wait can end, if that is known. */
  holders?(): readonly number[];
  /** Whether the return of a signal handler ends it: `always`, or only for a handler without `SA_RESTART`. */
  readonly interruption?: 'always' | 'unless-restarted';
}

/** A point at which another thread may run. */
export interface Pause {
  /** While this is false the thread is blocked, unless it has a deadline. */
  readonly isReady?: () => boolean;
  /** The time, in nanoseconds of the run, at which it goes on all the same. */
  readonly deadline?: number;
  readonly wait?: Wait;
}

export const TURN: Pause = {};

export function sleepUntil(deadline: number): Pause {
  return { isReady: () => false, deadline };
}

/** A call that a routine makes into the program. */
export interface Callback {
  /** A symbol. */
  readonly callee: number;
  readonly arguments: readonly ConcreteValue[];
}

/** Code of the C library that pauses or calls back. After a callback it is resumed with the result. */
export type Routine<Result = number> = Generator<Pause | Callback, Result, ConcreteValue>;

/** What a library function gives: a result, or more to run. A number for a floating-point result is its value. */
export type CallOutcome = number | bigint | ConcreteValue | Routine<number | bigint | ConcreteValue> | Callback;

/** Thrown to leave the running routine. `proceed` may cut the stack back, and its outcome goes to what is then on top. */
export class ControlTransfer {
  constructor(readonly proceed: () => CallOutcome) {}
}

/** One call of a function that the program defines. */
export class Activation {
  /** Where the function's code goes on. */
  pc = 0;
  /** The call that has not returned, or the place of the pause. */
  site: number;

  constructor(
    readonly code: CompiledFunction,
    /** Its first word in the thread's registers. */
    readonly base: number,
    /** How many locals the thread had before. */
    readonly firstLocal: number,
    /** Tells it from a later call at the same depth. */
    readonly serial: number,
  ) {
    this.site = code.firstSite;
  }

  copy(): Activation {
    return Object.assign(new Activation(this.code, this.base, this.firstLocal, this.serial), this);
  }
}

export interface RoutineActivation {
  readonly routine: Routine<number | bigint | ConcreteValue>;
  /** The thread's site when it started. */
  readonly site: number;
  /** For one that interrupts the thread, such as a signal's, the pause to go back to. */
  readonly interrupted?: Pause;
}

export class Thread {
  stack: (Activation | RoutineActivation)[] = [];
  /** The temporaries of all its activations. */
  registers = new Int32Array(256);
  /** The first word of `registers` that is not in use. */
  top = 0;
  locals: Block[] = [];
  /** Its copy of each thread-local object that it has used, by symbol. */
  threadLocals = new Map<number, Block>();
  status: 'running' | 'stopped' | 'finished' = 'running';
  stop: Stop | undefined;
  pause = TURN;
  /** Where it last called, returned or paused. */
  site = 0;
  /** What the top routine is resumed with, and in the end what the thread returned. */
  result: ConcreteValue = ZERO;
  hasMoved = false;
  children = 0;
  quantum: number = QUANTUM.first;
  /** How often in a row it has let the others run without waiting for anything. */
  yields = 0;
  /** By site. */
  readonly preemptions = new Map<number, number>();
  readonly polling = new Polling();
  data: ThreadData = newThreadData();

  constructor(
    /** Counts in the order of creation. */
    readonly id: number,
    /** The same in every schedule: it follows from its parent's key, and the number of its elder siblings. */
    readonly key: number,
    /** Of its start routine. */
    readonly name: string,
  ) {}

  /** The innermost call of one of the program's functions. */
  get caller(): Activation | undefined {
    return this.stack.findLast((activation) => activation instanceof Activation);
  }
}
