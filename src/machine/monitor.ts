import type { MemoryOrder } from '../ir/instruction.js';
import type { Block } from './memory/block.js';
import type { Fault, Unknown } from './stop.js';
import type { Thread } from './thread.js';

/** The bits of an access's mode. */
export const WRITES = 1;
export const ATOMIC = 2;
/** No access, but the end of a local. It matters to the order of the threads, and is no party to a race. */
export const ENDS = 4;
/** A write that frees the block. No access can follow it. */
export const FREES = 8;

/** Something that threads synchronise through: an address, a name, or an object of the machine's. */
export type Channel = number | string | object;

/** How a step depends on earlier steps on the same channel, for deciding which orders to try. */
export type Dependency =
  | 'read'
  | 'write'
  /** A write that may have to wait. Whenever it can go on, so could any other step that waits for the channel. */
  | 'acquire'
  /** A write that may have to wait, and that can go on at times when an `acquire` cannot. */
  | 'share'
  /** A read that may have to wait. */
  | 'await'
  /** A write, just before which nothing that waits for the channel can go on. */
  | 'release'
  /** It can only ever come after the latest write. */
  | 'follow';

/** A point at which more than one thing can happen. The first of `count` is the plainest. */
export interface Choice {
  /** An `input` is a value. A `surprise` is what a system may do but seldom does, such as wake a thread for nothing. */
  readonly kind: 'input' | 'surprise';
  readonly count: number;
}

/** Something that a schedule may show. */
export type Happening =
  | { readonly kind: 'read' | 'write' | 'update'; readonly at: number; readonly bytes: number; readonly action: string }
  /** It is `shownAt` the call of the outermost wrapper around it. */
  | { readonly kind: 'synchronisation'; readonly at: number; readonly action: string; readonly shownAt: number }
  /** `action` is a verb, whose object is the thread `other`. */
  | { readonly kind: 'thread'; readonly other: number; readonly action: string }
  /** An input, or a surprising turn of control such as a signal. */
  | { readonly kind: 'remark'; readonly action: string }
  /** The evaluation of an assertion's condition starts. */
  | { readonly kind: 'check' };

/** What the machine tells whoever drives it, about the running thread, and what it asks. */
export interface Monitor {
  /** An access to writable memory, before it is made, if the machine `isObserved`. `start` is the low word of its address. */
  access(block: Block, start: number, bytes: number, mode: number, site: number): void;
  /** `block` holds a new object. */
  forget(block: Block): void;
  /** What came before a `release` of a channel happens before what follows an `acquire`. */
  acquire(channel: Channel): void;
  release(channel: Channel): void;
  /** The ordering that an atomic access gives. It is told after the access. */
  atomic(start: number, operation: 'load' | 'store' | 'update', order: MemoryOrder): void;
  fence(order: MemoryOrder): void;
  depend(channel: Channel, dependency: Dependency): void;
  spawned(child: Thread): void;
  /** The thread is about to take `lock` at `site`, and would wait for it. */
  requests(lock: number, site: number): void;
  choose(choice: Choice): number;
  /** The values worth trying for the result of the call at `site`, which may be anything from `low` to `high`. */
  inputsFor(site: number, low: bigint, high: bigint): readonly bigint[];
  /** The program compares one of its arguments with `word`. */
  expects(word: string): void;
  fault(fault: Fault, site: number): void;
  /** Whether the assertion that fails at `site` really does depends on `unknown`. */
  undecided(unknown: Unknown, site: number): void;
  /** Called only while the machine is tracing. */
  record(happening: Happening, site: number): void;
}
