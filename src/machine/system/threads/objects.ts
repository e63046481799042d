import { ATOMIC, WRITES } from '../../monitor.js';
import { undefinedBehaviour } from '../../stop.js';
import { highOf, POISON } from '../../value.js';
import type { SystemCall } from '../call.js';

/** A lock, a semaphore, an attribute or the like. */
export class SystemObject<State extends Record<string, number>> {
  readonly address: number;

  /** `fresh` is the state that a static initialiser gives, if the type has one. */
  constructor(
    private readonly call: SystemCall,
    private readonly argument: number,
    private readonly fresh?: State,
  ) {
    this.address = call.unsigned(argument);
  }

  /**
   * The state lives in the process, and the object's bytes are unknown while it does: so the program can decide nothing
   * by them, and overwriting them is noticed. Using the object is an atomic read of it.
   */
  get state(): State {
    const { machine, process, site } = this.call;
    const { address } = this;
    const start = address | 0;
    machine.memory.reach(start, highOf(address), 4, ATOMIC, site);
    const poison = machine.memory.poisonIn(start, 4);
    const known = poison === POISON.library ? process.objects.get(address) : undefined;
    if (known) return known as State;
    const isInitial = poison === 0 ? machine.memory.dataView.getInt32(start) === 0 : poison !== POISON.uninitialised;
    if (!this.fresh || !isInitial || poison === POISON.external) {
      undefinedBehaviour(
        `it uses ${this.call.spelling(this.argument).text || 'an object'}, which is not known to be initialised`,
      );
    }
    return this.claim(this.fresh);
  }

  /** Uses the object without regard to its state, and returns its address. */
  use(): number {
    return this.state && this.address;
  }

  /** Whether the object is gone. A thread that waits for it then goes on, to its fault. */
  get isGone(): boolean {
    const { memory } = this.call.machine;
    return !memory.objectAt(this.address) || memory.poisonIn(this.address | 0, 4) !== POISON.library;
  }

  initialise(state: State): number {
    this.overwrite();
    this.claim(state);
    return 0;
  }

  destroy(): number {
    this.overwrite();
    this.spoil(POISON.uninitialised);
    return 0;
  }

  private overwrite(): void {
    const { machine, site } = this.call;
    machine.memory.reach(this.address | 0, highOf(this.address), 4, WRITES, site);
    machine.changes++;
  }

  private claim(state: State): State {
    const copy = { ...state };
    this.spoil(POISON.library);
    this.call.process.objects.set(this.address, copy);
    return copy;
  }

  private spoil(poison: number): void {
    const { memory } = this.call.machine;
    const start = this.address | 0;
    const end = Math.min(start + (this.call.pointeeBytes(this.argument) ?? 4), memory.blockAt(start).end);
    memory.fill(start, end, poison - 1, 0xff);
  }
}
