import type { ScalarType } from '../../ir/scalar.js';
import { type Pause, type Routine, TURN } from '../thread.js';
import { asInteger, FROM_CALLER, HALT, halt, type Pointer, UNINITIALISED } from '../value.js';
import type { Call } from './call.js';

const WORD: ScalarType = { kind: 'integer', bits: 32, signed: false };
/** The top byte of a word that a model wrote. A word without it comes from a static initialiser. */
const MARK = 0x5a;
const MAXIMUM_STATE = 0xffffff;

/**
 * A lock, semaphore or the like. Its state is 24 bits of its own first word, so that one which is uninitialised,
 * destroyed or freed halts the thread as any other memory would.
 */
export class SyncObject {
  readonly pointer: Pointer;

  constructor(
    protected readonly call: Call,
    argument: number,
  ) {
    this.pointer = call.pointer(argument);
  }

  /** Undefined while it is as a static initialiser left it. */
  get written(): number | undefined {
    const value = this.call.memory.load(this.pointer, WORD);
    if (value === FROM_CALLER) return undefined;
    const word = Number(asInteger(value));
    return word >>> 24 === MARK ? word & MAXIMUM_STATE : undefined;
  }

  get state(): number {
    return this.written ?? 0;
  }

  set state(state: number) {
    if (state < 0 || state > MAXIMUM_STATE) halt();
    this.call.memory.store(this.pointer, WORD, BigInt((MARK << 24) | state));
  }

  /** For the kinds of object that have no static initialiser. */
  get initialisedState(): number {
    return this.written ?? halt();
  }

  *initialise(state: number): Routine {
    yield TURN;
    this.state = state;
    return 0n;
  }

  *destroy(isInUse: () => boolean = () => false): Routine {
    yield TURN;
    if (isInUse()) halt();
    this.call.memory.store(this.pointer, WORD, UNINITIALISED);
    return 0n;
  }

  /** Blocks until `isReady`, and for ever once the object is gone. */
  until(isReady: () => boolean): Extract<Pause, { kind: 'turn' }> {
    return {
      kind: 'turn',
      isReady: () => {
        try {
          return isReady();
        } catch (error) {
          if (error !== HALT) throw error;
          return false;
        }
      },
    };
  }

  isAt(other: Pointer | undefined): boolean {
    return other?.block === this.pointer.block && other.offset === this.pointer.offset;
  }

  /** `phrase` has `%` where the object's name goes. */
  record(phrase: string): void {
    const { pointer: at, call } = this;
    call.machine.record(call.thread, () => {
      const name = at.offset === 0 ? at.block.name : `${at.block.name} (at byte ${at.offset})`;
      return { kind: 'synchronisation', at, action: phrase.replace('%', () => name) };
    });
  }
}

/** How an attempt ends if the object is not available. A timed one may always time out, so none of them waits. */
export type Patience = 'waits' | { readonly givesUpWith: bigint };
