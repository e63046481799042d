import type { Node } from '../ir/unit.js';
import { Block } from './block.js';
import type { Frame } from './frame.js';
import { mix, type Pointer, type Value } from './value.js';

/** A point at which the search decides how the run goes on. */
export type Pause =
  /** Another thread may run first. */
  | {
      readonly kind: 'turn';
      /** While this is false the thread is blocked. */
      readonly isReady?: () => boolean;
      /** While this is true the thread can run, but rather would not: it sleeps, or would wake spuriously. */
      readonly isReluctant?: () => boolean;
    }
  /** The thread goes on with any one of `values`, of which the first is the plainest. */
  | { readonly kind: 'input'; readonly values: readonly bigint[] };

export type Request = Pause | { readonly kind: 'call'; readonly callee: Value; readonly arguments: readonly Value[] };

/** Code of the C library or the runtime that pauses or calls back. It is resumed with the input or the call's result. */
export type Routine<Result = Value> = Generator<Request, Result, Value>;

export interface RoutineFrame {
  readonly kind: 'routine';
  readonly routine: Routine;
  /** A hash of all that the routine was given, which stands in for its hidden state. */
  progress: number;
}

export const TURN: Pause = { kind: 'turn' };
export const YIELD: Pause = { kind: 'turn', isReluctant: () => true };

export class Thread {
  readonly stack: (Frame | RoutineFrame)[] = [];
  /** The value of its `pthread_t`. */
  readonly handle: Block;
  status: 'running' | 'halted' | 'finished' = 'running';
  pause = TURN;
  /** It has been given the turn, and has not yet taken a step that other threads can see. */
  hasTurn = false;
  /** The instruction that it runs, or ran last. */
  node: Node | undefined;
  /** What the top routine is resumed with, and in the end what the thread returned. */
  result: Value = 0n;
  hash: number | undefined;
  allocations = 0;
  /** It has been joined or detached. */
  isClaimed = false;
  /** It must end at its next cancellation point. */
  isCancelled = false;
  /** The condition variable whose signal it has yet to get. */
  awaited: Pointer | undefined;
  /** How many handlers `pthread_cleanup_push` has pending. */
  cleanups = 0;
  errno: Block | undefined;
  readonly threadLocals = new Map<number, Block>();
  readonly keyValues = new Map<number, Value>();
  readonly readLocks: Pointer[] = [];

  constructor(
    readonly id: number,
    /** Of its start routine. */
    readonly name: string,
  ) {
    this.handle = new Block('token', mix(2, id), `the handle of ${name}`, 0, 0);
  }
}
