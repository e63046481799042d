import type { Instruction } from '../ir/instruction.js';
import type { Assertion, Node } from '../ir/unit.js';
import type { Block } from './block.js';
import type { Image } from './image.js';
import type { InputValues } from './input-values.js';
import type { Memory } from './memory.js';
import type { Meter } from './meter.js';
import { type Routine, Thread } from './thread.js';
import type { Happening, TraceEvent } from './trace.js';
import { halt, type Opaque, Pointer, type Value } from './value.js';

const MAXIMUM_THREADS = 1000;

/** The instructions in the targets' slices, or undefined for all. Unrolling copies a node but not its instruction. */
export type Relevant = ReadonlySet<Instruction> | undefined;

/** What all the runs of one search share. They share the memory too, so only the latest run can go on. */
export interface Setting {
  readonly image: Image;
  readonly memory: Memory;
  readonly meter: Meter;
  readonly inputs: InputValues;
  readonly relevant: Relevant;
}

export interface Failure {
  readonly assertion: Assertion;
  readonly thread: number;
  /** If present, the thread halted instead, because whether the assertion fails depends on this value. */
  readonly restsOn: Opaque | undefined;
  /** The length of the trace when it happened. */
  readonly time: number;
}

/** The state of one run. */
export class Machine {
  readonly memory: Memory;
  readonly threads: Thread[] = [];
  /** Whoever drives the run takes these away. */
  readonly failures: Failure[] = [];
  /** The thread that is in an atomic section, and how many it has entered. */
  exclusive: { readonly thread: Thread; depth: number } | undefined;
  readonly exitHandlers: Value[] = [];
  isExiting = false;
  /** A disposition is missing while it is the default, or is not modelled. */
  readonly signalHandlers = new Map<bigint, Value>();
  /** By key: 0 for none, and undefined once the key is deleted. */
  readonly keyDestructors: (Value | undefined)[] = [];
  /** For each `setjmp`, how a thread gets back to it. */
  readonly jumps = new Map<Block, (thread: Thread) => void>();

  constructor(
    readonly setting: Setting,
    readonly trace: TraceEvent[] | undefined,
  ) {
    this.memory = setting.memory;
    this.memory.reset();
  }

  spawn(name: string, body: (thread: Thread) => Routine): Thread {
    if (this.threads.length === MAXIMUM_THREADS) halt();
    const thread = new Thread(this.threads.length, name);
    thread.stack.push({ kind: 'routine', routine: body(thread), progress: 0 });
    this.threads.push(thread);
    return thread;
  }

  /** `describe` runs only in a replay, so that the search builds no text. */
  record(thread: Thread, describe: () => Happening): void {
    if (this.trace && thread.node) this.trace.push({ ...describe(), thread: thread.id, node: thread.node });
  }

  /** Whether it can matter to a target which thread gets to `address` first. */
  isContended(address: Value, node: Node): boolean {
    if (this.threads.length === 1 || !(address instanceof Pointer) || !address.block.isShared) return false;
    return this.setting.relevant?.has(node.instruction) ?? true;
  }

  enterAtomic(thread: Thread): void {
    this.exclusive ??= { thread, depth: 0 };
    this.exclusive.depth++;
  }

  leaveAtomic(): void {
    if (!this.exclusive) halt();
    if (--this.exclusive.depth === 0) this.exclusive = undefined;
  }

  /** Ends the calls of `thread` until `depth` are left. */
  unwind(thread: Thread, depth: number): void {
    while (thread.stack.length > depth) {
      const frame = thread.stack.pop();
      if (frame?.kind !== 'frame') continue;
      for (const block of frame.blocks) if (block) this.memory.release(block);
      if (frame.isAtomic) this.leaveAtomic();
    }
  }
}
