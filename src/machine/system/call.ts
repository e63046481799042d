import type { ScalarType } from '../../ir/scalar.js';
import { LIMITS } from '../limits.js';
import type { Machine } from '../machine.js';
import { type Spelling, spellingOf } from '../spelling.js';
import { unsupported } from '../stop.js';
import type { CallOutcome, Routine, Thread, Wait } from '../thread.js';
import { type ConcreteValue, fromWords, highOf, numberOf, POISON, poisoned, realOf } from '../value.js';
import type { SystemFunction } from './functions.js';
import type { Process } from './process.js';
import { actOnCancellation } from './threads/ending.js';
import type { UserMemory } from './user-memory.js';

/** What a library function does. */
export type Model = (call: SystemCall) => CallOutcome;
export type Models = Readonly<Record<string, Model>>;

/** The same model for each of `names`, which blanks separate. */
export function each(names: string, model: Model): Models {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, model]));
}

/** One call of a library function. An accessor stops the thread if its argument is not known. */
export class SystemCall {
  readonly name: string;
  readonly thread: Thread;
  readonly site: number;
  readonly process: Process;
  readonly memory: UserMemory;

  constructor(
    readonly machine: Machine,
    private readonly callee: SystemFunction,
    readonly values: readonly ConcreteValue[],
  ) {
    this.name = callee.name;
    this.thread = machine.current;
    this.site = this.thread.site;
    this.process = machine.process;
    this.memory = machine.userMemory;
  }

  /** The type that the caller takes the result to have, if it uses it. */
  get resultType(): ScalarType | undefined {
    const { instruction } = this.machine.image.nodes[this.site];
    return instruction.kind === 'call' ? instruction.target?.type : undefined;
  }

  value(index: number): ConcreteValue {
    return this.values[index] ?? poisoned(POISON.uninitialised);
  }

  int(index: number): number {
    return this.memory.known(this.value(index)).low;
  }

  /** A `long` or an `off_t`. */
  signed(index: number): number {
    const { low, high } = this.memory.known(this.value(index));
    return numberOf(low, high);
  }

  /** A size or a pointer. */
  unsigned(index: number): number {
    const { low, high } = this.memory.known(this.value(index));
    return numberOf(low, this.memory.word === 8 ? high >>> 0 : 0);
  }

  bits(index: number, type: ScalarType): bigint {
    const { low, high } = this.memory.known(this.value(index));
    return fromWords([low, high], type);
  }

  real(index: number, bits = 64): number {
    const { low, high } = this.memory.known(this.value(index));
    return realOf(low, high, bits);
  }

  isNull(index: number): boolean {
    return this.unsigned(index) === 0;
  }

  text(index: number, limit?: number): string {
    return this.memory.text(this.unsigned(index), limit);
  }

  /** The symbol of the function at an address. */
  functionAt(pointer: number): number {
    return this.machine.functionAt(pointer | 0, highOf(pointer), this.site);
  }

  /** The size of what a parameter is declared to point to. */
  pointeeBytes(index: number): number | undefined {
    const { instruction } = this.machine.image.nodes[this.site];
    return instruction.kind === 'call' ? instruction.pointeeBytes[index] : undefined;
  }

  /** What an argument points to, in the program's words. Only a replay needs them. */
  subject(index: number): string {
    return this.machine.isTracing
      ? this.spelling(index).text || this.machine.memory.blockAt(this.value(index).low).name
      : '';
  }

  spelling(index: number): Spelling {
    return spellingOf(this.machine.image, this.thread, this.site, index);
  }

  /** The result could be another in a real run, or later in this one, so a loop that waits for that is no deadlock. */
  looksOutside(): void {
    this.thread.polling.isChancy = true;
  }

  /** Sets `errno`, and returns `result`. */
  fail(error: number, result = -1): number {
    this.memory.set(this.memory.errno, error, 4);
    return result;
  }

  /** `what` says which use of the function is meant, if not every one. */
  unsupported(what = ''): never {
    unsupported(`the search cannot run ${this.name}()${what && ` ${what}`}`);
  }

  remark(action: string): void {
    this.machine.record(this.site, () => ({ kind: 'remark', action }));
  }

  /** Puts a step on the object behind an argument in the schedule. `phrase` has `%` where its name goes. */
  record(index: number, phrase: string): void {
    const { machine } = this;
    if (!machine.isTracing) return;
    const action = phrase.replace('%', () => this.subject(index));
    machine.monitor.record(
      { kind: 'synchronisation', at: this.value(index).low, action, shownAt: this.spelling(index).site },
      this.site,
    );
  }

  private get isCancelled(): boolean {
    const { isCancelled, canBeCancelled } = this.thread.data;
    return isCancelled && canBeCancelled && this.callee.isCancellationPoint;
  }

  /** Ends the thread if it has been cancelled, and this is a cancellation point. */
  testCancellation(): void {
    if (!this.callee.isCancellationPoint) return;
    this.machine.monitor.depend(this.thread.data, 'read');
    if (this.isCancelled) actOnCancellation(this.machine);
  }

  /** Programs write "never" as a deadline that is ages away. */
  canReach(deadline: number): boolean {
    return deadline - this.process.clock < LIMITS.waitNanoseconds;
  }

  /** Pauses until `isReady`, or until something else ends the wait. The caller must test for cancellation. */
  *block(isReady: () => boolean, wait: Wait, deadline?: number): Routine<'ready' | 'interrupted' | 'timeout'> {
    const { data } = this.thread;
    const { interruptions, hardInterruptions } = data;
    const isInterrupted = (): boolean =>
      this.isCancelled ||
      (wait.interruption === 'always' && data.interruptions !== interruptions) ||
      (wait.interruption === 'unless-restarted' && data.hardInterruptions !== hardInterruptions);
    const isEndless = deadline !== undefined && !this.canReach(deadline);
    yield {
      isReady: () => isReady() || isInterrupted(),
      deadline: isEndless ? undefined : deadline,
      wait: isEndless ? { kind: 'outside', describe: wait.describe } : wait,
    };
    return isReady() ? 'ready' : isInterrupted() ? 'interrupted' : 'timeout';
  }

  /** The same, where a cancelled thread has nothing to put right first. */
  *until(isReady: () => boolean, wait: Wait, deadline?: number): Routine<'ready' | 'interrupted' | 'timeout'> {
    const ending = yield* this.block(isReady, wait, deadline);
    this.testCancellation();
    return ending;
  }
}
