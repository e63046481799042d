import { ATOMIC, WRITES } from '../../monitor.js';
import { undefinedBehaviour } from '../../stop.js';
import { highOf, POISON } from '../../value.js';
import { IS_LINUX, threadId } from '../abi.js';
import type { SystemCall } from '../call.js';
import { SystemObject } from './objects.js';

/** glibc's numbers. A mutex of a library's, or of another system's static initialiser, may be of any kind. */
export const KINDS = { plain: 0, recursive: 1, checking: 2, adaptive: 3, unknown: 0x40 } as const;

/** The state of a lock that one thread holds at a time. */
export interface Mutex {
  readonly address: number;
  readonly kind: number;
  /** -1 for none. */
  readonly holder: number;
  readonly depth: number;
  readonly isGone: boolean;
  /** Uses the mutex, which stops the thread unless it is initialised. It must come before all else. */
  check(): void;
  hold(holder: number, depth: number): void;
  initialise(kind: number): number;
  destroy(): number;
}

/** Programs copy these, compare them and look at their owners, so the bytes are those that glibc would write. */
export class GlibcMutex implements Mutex {
  readonly address: number;
  private readonly start: number;
  private readonly kindAt: number;
  private readonly usersAt: number;

  constructor(
    private readonly call: SystemCall,
    private readonly argument: number,
  ) {
    this.address = call.unsigned(argument);
    this.start = this.address | 0;
    this.kindAt = call.memory.word === 8 ? 16 : 12;
    this.usersAt = call.memory.word === 8 ? 12 : 16;
  }

  private get bytes(): number {
    return this.call.memory.word === 8 ? 40 : 24;
  }

  get kind(): number {
    const kind = this.word(this.kindAt);
    return IS_LINUX || kind !== KINDS.plain || this.word(20) !== 0 ? kind : KINDS.unknown;
  }

  get holder(): number {
    return Math.max(-1, this.word(8) - threadId(0));
  }

  get depth(): number {
    return this.holder < 0 ? 0 : Math.max(1, this.word(4));
  }

  get isGone(): boolean {
    const { memory } = this.call.machine;
    return !memory.holds(this.start, highOf(this.address), 4) || memory.undefinedBits[this.start] !== 0;
  }

  check(): void {
    const { machine, site } = this.call;
    const { memory } = machine;
    if (!memory.holds(this.start, highOf(this.address), this.bytes))
      memory.refuse(this.start, highOf(this.address), site);
    const block = memory.reach(this.start, highOf(this.address), 4, ATOMIC, site);
    const poison = memory.poisonIn(this.start, 20);
    if (poison === POISON.caller) this.reset(KINDS.unknown);
    else if (
      poison !== 0 ||
      !block.isWritable ||
      (this.kind >>> 0 > KINDS.adaptive && this.kind !== KINDS.unknown) ||
      this.holder >= machine.threads.length
    ) {
      undefinedBehaviour(
        `it uses ${this.call.spelling(this.argument).text || 'an object'}, which is not known to be initialised`,
      );
    }
  }

  hold(holder: number, depth: number): void {
    const { memory } = this.call.machine;
    const isHeld = Number(depth > 0);
    memory.dataView.setInt32(this.start, isHeld, true);
    memory.dataView.setInt32(this.start + 4, this.kind === KINDS.recursive ? depth : 0, true);
    memory.dataView.setInt32(this.start + 8, isHeld && threadId(holder), true);
    memory.dataView.setInt32(this.start + this.usersAt, isHeld, true);
    memory.soil(this.start, this.start + 20);
  }

  initialise(kind: number): number {
    this.overwrite();
    this.reset(kind);
    if (!IS_LINUX) this.call.machine.memory.dataView.setInt32(this.start + 20, 1, true);
    return 0;
  }

  destroy(): number {
    this.overwrite();
    this.call.machine.memory.fill(this.start, this.start + this.bytes, POISON.library - 1, 0xff);
    return 0;
  }

  private overwrite(): void {
    const { machine, site } = this.call;
    machine.memory.reach(this.start, highOf(this.address), this.bytes, WRITES, site);
    machine.changes++;
  }

  private reset(kind: number): void {
    const { memory } = this.call.machine;
    memory.fill(this.start, this.start + this.bytes, 0, 0);
    memory.dataView.setInt32(this.start + this.kindAt, kind, true);
  }

  private word(offset: number): number {
    return this.call.machine.memory.dataView.getInt32(this.start + offset, true);
  }
}

type MutexState = { kind: number; holder: number; depth: number };

/** One whose bytes are not known, such as a spin lock. */
export class OpaqueMutex implements Mutex {
  readonly address: number;
  private readonly object: SystemObject<MutexState>;
  private state: MutexState = { kind: KINDS.plain, holder: -1, depth: 0 };

  /** `staticKind` is the kind of one that is zero, if that is a mutex. */
  constructor(call: SystemCall, argument: number, staticKind?: number) {
    this.object = new SystemObject(
      call,
      argument,
      staticKind === undefined ? undefined : { ...this.state, kind: staticKind },
    );
    this.address = this.object.address;
  }

  get kind(): number {
    return this.state.kind;
  }

  get holder(): number {
    return this.state.holder;
  }

  get depth(): number {
    return this.state.depth;
  }

  get isGone(): boolean {
    return this.object.isGone;
  }

  check(): void {
    this.state = this.object.state;
  }

  hold(holder: number, depth: number): void {
    this.state.holder = depth > 0 ? holder : -1;
    this.state.depth = depth;
  }

  initialise(kind: number): number {
    return this.object.initialise({ kind, holder: -1, depth: 0 });
  }

  destroy(): number {
    return this.object.destroy();
  }
}
