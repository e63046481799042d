import { COSTS } from '../limits.js';
import type { Machine } from '../machine.js';
import type { Memory } from '../memory/memory.js';
import { WRITES } from '../monitor.js';
import { type ConcreteValue, fromNumber, highOf, numberOf, POISON } from '../value.js';

/** Bytes of which some may be unknown, as `AddressSpace` keeps them. */
export interface Bytes {
  readonly data: Uint8Array;
  readonly undefinedBits?: Uint8Array | undefined;
}

export function encode(text: string): Uint8Array {
  return Buffer.from(text, 'latin1');
}

export function decode(data: Uint8Array): string {
  return Buffer.from(data.buffer, data.byteOffset, data.length).toString('latin1');
}

/** The program's memory as a library function sees it, through pointers that are numbers. Text is a byte a character. */
export class UserMemory {
  private readonly memory: Memory;
  /** The size of a pointer, and of a `long`. */
  readonly word: number;

  constructor(private readonly machine: Machine) {
    this.memory = machine.memory;
    this.word = machine.memory.pointerBytes;
  }

  private get site(): number {
    return this.machine.current.site;
  }

  value(pointer: number, bytes = this.word): ConcreteValue {
    const { memory } = this;
    const low = memory.load(pointer | 0, highOf(pointer), bytes, this.site);
    return { low, high: bytes === 8 ? memory.high : 0, poison: memory.poison };
  }

  known(value: ConcreteValue): ConcreteValue {
    return value.poison ? this.machine.undecided(value.poison, this.site) : value;
  }

  int(pointer: number): number {
    return this.known(this.value(pointer, 4)).low;
  }

  /** A `long`. */
  signed(pointer: number): number {
    const { low, high } = this.known(this.value(pointer));
    return this.word === 8 ? numberOf(low, high) : low;
  }

  /** A pointer or a size. */
  unsigned(pointer: number): number {
    const { low, high } = this.known(this.value(pointer));
    return numberOf(low, high);
  }

  set(pointer: number, value: number | bigint | ConcreteValue, bytes = this.word): void {
    const { low, high, poison } = typeof value === 'object' ? value : fromNumber(value);
    this.memory.store(pointer | 0, highOf(pointer), bytes, low, high, poison, this.site);
  }

  /** A view that is good until memory next changes. */
  bytes(pointer: number, count: number): Bytes {
    const { memory } = this;
    const start = pointer | 0;
    if (count === 0) return { data: new Uint8Array(0) };
    memory.reach(start, highOf(pointer), count, 0, this.site);
    this.machine.fuel -= Math.floor(count / COSTS.bytesInStep);
    const undefinedBits = memory.poisonIn(start, count)
      ? memory.undefinedBits.subarray(start, start + count)
      : undefined;
    return { data: memory.data.subarray(start, start + count), undefinedBits };
  }

  knownBytes(pointer: number, count: number): Uint8Array {
    const { data, undefinedBits } = this.bytes(pointer, count);
    return undefinedBits ? this.machine.undecided(this.memory.poisonIn(pointer | 0, count), this.site) : data;
  }

  write(pointer: number, { data, undefinedBits }: Bytes): void {
    const { memory } = this;
    const start = pointer | 0;
    if (data.length === 0) return;
    const block = memory.reach(start, highOf(pointer), data.length, WRITES, this.site);
    if (block.kind === 'external') return;
    memory.data.set(data, start);
    if (undefinedBits) memory.undefinedBits.set(undefinedBits, start);
    else memory.undefinedBits.fill(0, start, start + data.length);
    memory.changed(block, start, data.length);
  }

  fill(pointer: number, count: number, byte: number, poison = 0): void {
    this.memory.set(pointer | 0, highOf(pointer), count, byte, poison, this.site);
  }

  /** For the parts of a result that are the library's own business. */
  obscure(pointer: number, count: number): void {
    this.fill(pointer, count, 0, POISON.library);
  }

  copy(to: number, from: number, count: number): void {
    this.memory.copy(to | 0, highOf(to), from | 0, highOf(from), count, this.site);
  }

  /**
   * What lies before the first byte that `isEnd`, or that is not known, within `limit` bytes. It is no access: the
   * caller must then read what its result rests on.
   */
  glance(pointer: number, limit: number, isEnd: (byte: number, index: number) => boolean): Uint8Array {
    const start = pointer | 0;
    const end = Math.min(this.memory.objectAt(pointer)?.end ?? start, start + limit);
    const { data, undefinedBits } = this.memory;
    let at = start;
    while (at < end && undefinedBits[at] === 0 && !isEnd(data[at], at - start)) at++;
    this.machine.spend((at - start) >> 2);
    return data.subarray(start, at);
  }

  /** Reads up to and including the first byte that `isEnd`, and no more than `limit` bytes. Returns what lies before it. */
  upTo(pointer: number, limit: number, isEnd: (byte: number, index: number) => boolean): Uint8Array {
    const { length } = this.glance(pointer, limit, isEnd);
    return this.knownBytes(pointer, Math.min(length + 1, limit)).subarray(0, length);
  }

  /** The byte at `pointer`, which an earlier read has covered. */
  byteAt(pointer: number): number {
    return this.memory.data[pointer | 0];
  }

  text(pointer: number, limit = Number.POSITIVE_INFINITY): string {
    return decode(this.upTo(pointer, limit, (byte) => byte === 0));
  }

  /** Writes `text` and a null byte. */
  writeText(pointer: number, text: string): void {
    this.write(pointer, { data: encode(`${text}\0`) });
  }

  /** A new block of the library's own, which is zero. */
  allocate(name: string, bytes: number): number {
    return this.memory.allocate('library', name, bytes, 0).address;
  }

  /** A new string that is no party to any race. */
  intern(name: string, text: string): number {
    const { start, address } = this.memory.allocate('library', name, text.length + 1, 0);
    this.memory.data.set(encode(text), start);
    return address;
  }

  /** A buffer of the library's own that all calls share. */
  buffer(name: string, bytes: number): number {
    const { variables } = this.machine.process;
    const address = variables.get(name) ?? this.allocate(name, bytes);
    variables.set(name, address);
    return address;
  }

  /** The address of the running thread's `errno`. */
  get errno(): number {
    const { data } = this.machine.current;
    data.errno ||= this.allocate('errno', 4);
    return data.errno;
  }
}
