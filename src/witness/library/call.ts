import { constants } from 'node:os';
import { INT } from '../../ir/scalar.js';
import { Block } from '../block.js';
import type { Frame } from '../frame.js';
import type { Machine } from '../machine.js';
import type { Memory } from '../memory.js';
import { type Routine, type Thread, TURN } from '../thread.js';
import { asInteger, asPointer, halt, mix, Opaque, type Pointer, type Value } from '../value.js';

/** What a library function does. It returns a routine if it must pause or call back. */
export type Model = (call: Call) => Value | Routine;
export type Models = Readonly<Record<string, Model>>;

/** The host's compiler read the program, so the host's error numbers are the ones in it. */
export function errorNumber(name: keyof typeof constants.errno): bigint {
  return BigInt(constants.errno[name]);
}

/** One call of a library function. An accessor halts the thread if the argument is not of the kind asked for. */
export class Call {
  readonly memory: Memory;

  constructor(
    readonly machine: Machine,
    readonly thread: Thread,
    readonly name: string,
    readonly values: readonly Value[],
  ) {
    this.memory = machine.memory;
  }

  get caller(): Frame {
    const frame = this.thread.stack.at(-1);
    return frame?.kind === 'frame' ? frame : halt();
  }

  /** The result, where it is not known. */
  get unknown(): Opaque {
    return new Opaque('unknown-function', `what \`${this.name}\` gives`);
  }

  get errno(): Pointer {
    this.thread.errno ??= new Block('stack', mix(5, this.thread.id), 'errno', 4, 0);
    return this.thread.errno.start;
  }

  value(index: number): Value {
    return this.values[index] ?? halt();
  }

  integer(index: number): bigint {
    return asInteger(this.values[index]);
  }

  size(index: number): number {
    const size = this.integer(index);
    return size >= 0n ? Number(size) : halt();
  }

  pointer(index: number): Pointer {
    return asPointer(this.values[index]);
  }

  isNull(index: number): boolean {
    return this.values[index] === 0n;
  }

  /** The string at an argument, one character for each byte, and no longer than `limit`. */
  text(index: number, limit = Number.POSITIVE_INFINITY): string {
    const start = this.pointer(index);
    let text = '';
    while (text.length < limit) {
      const byte = this.byte(start, text.length);
      if (byte === 0) break;
      text += String.fromCharCode(byte);
    }
    return text;
  }

  byte(start: Pointer, index: number): number {
    const byte = this.memory.readable(start, index + 1).block.at(start.offset + index);
    this.machine.setting.meter.spend(index % 4 === 0 ? 1 : 0);
    return typeof byte === 'number' && byte <= 0xff ? byte : halt();
  }

  writeText(to: Pointer, text: string): void {
    this.memory.write(to, [...Buffer.from(text, 'latin1')]);
    this.wrote(to, text.length);
  }

  wrote(at: Pointer, bytes: number): void {
    this.machine.record(this.thread, () => ({
      kind: 'write',
      at,
      bytes,
      action: `${this.name}() writes to ${at.block.name}`,
    }));
  }

  remark(action: string): void {
    this.machine.record(this.thread, () => ({ kind: 'remark', action }));
  }

  /** For a cancellation point at which the thread's ending is not modelled. */
  haltIfCancelled(): void {
    if (this.thread.isCancelled) halt();
  }

  /** Returns -1, as a function does that reports through `errno`. */
  failWith(error: bigint): bigint {
    this.memory.store(this.errno, INT, error);
    return -1n;
  }

  /** An identity that no other value of this run has. */
  token(name: string): Block {
    return new Block('token', this.freshId(), name, 0, 0);
  }

  freshId(): number {
    return mix(mix(6, this.thread.id), this.thread.allocations++);
  }
}

/** Makes `models` of functions that work on memory in one step, before which another thread may run. */
export function indivisible(models: Readonly<Record<string, (call: Call) => Value>>): Models {
  function* afterTurn(call: Call, model: (call: Call) => Value): Routine {
    yield TURN;
    return model(call);
  }
  const isContended = ({ machine, thread: { node }, values }: Call): boolean =>
    node !== undefined && values.some((value) => machine.isContended(value, node));
  return Object.fromEntries(
    Object.entries(models).map(([name, model]) => [
      name,
      (call: Call) => (isContended(call) ? afterTurn(call, model) : model(call)),
    ]),
  );
}

/** The same model for each of `names`, which spaces separate. */
export function each<T extends Model>(names: string, model: T): Record<string, T> {
  return Object.fromEntries(names.split(' ').map((name) => [name, model]));
}
