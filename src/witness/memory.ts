import { type ScalarType, wrap } from '../ir/scalar.js';
import type { Block, Byte } from './block.js';
import type { Meter } from './meter.js';
import { ADDRESS, Fragment, halt, hashOf, mix, Opaque, Pointer, UNINITIALISED, type Value } from './value.js';

const ALL_UNINITIALISED = 0xff00;
/** A thread halts at a larger copy or fill, which would spend most of the search's budget. */
const MAXIMUM_TRANSFER = 1 << 18;

export function bytesOf(type: ScalarType, bit = 0): number {
  return (bit + type.bits + 7) >> 3;
}

/** Little-endian memory that halts the thread at any access that C leaves undefined. */
export class Memory {
  /** Of every difference from the initial memory. */
  hash = 0;
  private written: { block: Block; bytes: Block['bytes']; blank: Byte }[] = [];

  constructor(
    readonly pointerType: ScalarType,
    private readonly meter: Meter,
  ) {}

  /** Gives the static objects their initial values back. */
  reset(): void {
    for (const { block, bytes, blank } of this.written) {
      block.bytes = bytes;
      block.blank = blank;
      block.hash = 0;
      block.isPristine = true;
    }
    this.written = [];
    this.hash = 0;
  }

  release(block: Block): void {
    block.isLive = false;
    this.hash ^= block.hash;
  }

  readable(address: Value, bytes: number): Pointer {
    if (!(address instanceof Pointer) || !address.block.isLive) halt();
    return address.offset >= address.low && address.offset + bytes <= address.high ? address : halt();
  }

  writable(address: Value, bytes: number): Pointer {
    const pointer = this.readable(address, bytes);
    const { block } = pointer;
    if (block.kind === 'constant') halt();
    if (block.isPristine) {
      this.written.push({ block, bytes: block.bytes, blank: block.blank });
      this.meter.spend(block.bytes.length >> 6);
      block.bytes = block.bytes.slice();
      block.isPristine = false;
    }
    return pointer;
  }

  load(address: Value, type: ScalarType, bit = 0): Value {
    const count = bytesOf(type, bit);
    const { block, offset } = this.readable(address, count);
    if (bit !== 0 || type.bits % 8 !== 0) return loadBits(block, offset, type, bit);
    let low = 0;
    let high = 0n;
    for (let index = 0; index < count; index++) {
      const byte = block.at(offset + index);
      if (byte instanceof Fragment) return this.loadFragments(block, offset, count, byte);
      if (typeof byte !== 'number') return byte;
      if (byte > 0xff) return UNINITIALISED;
      if (index < 4) low |= byte << (8 * index);
      else if (byte !== 0) high |= BigInt(byte) << BigInt(8 * index);
    }
    if (type.kind === 'boolean' && low > 1) halt();
    if (count === 4) return BigInt(type.signed ? low : low >>> 0);
    return wrap(high | BigInt(low >>> 0), type);
  }

  private loadFragments(block: Block, offset: number, count: number, some: Fragment): Value {
    if (count === 1) return some;
    if (count !== bytesOf(this.pointerType)) return ADDRESS;
    for (let index = 0; index < count; index++) {
      if (block.at(offset + index) !== some.pointer.fragment(index)) return ADDRESS;
    }
    return some.pointer;
  }

  store(address: Value, type: ScalarType, value: Value, bit = 0): void {
    const pointer = this.writable(address, bytesOf(type, bit));
    this.place(pointer.block, pointer.offset, type, value, bit);
  }

  /** A store without the checks, which can also initialise a constant. */
  place(block: Block, offset: number, type: ScalarType, value: Value, bit: number): void {
    const count = bytesOf(type, bit);
    if (bit !== 0 || type.bits % 8 !== 0) {
      this.placeBits(block, offset, type, value, bit);
    } else if (typeof value === 'bigint') {
      let word = 0;
      for (let index = 0; index < count; index++) {
        if (index % 4 === 0) word = Number(BigInt.asIntN(32, index === 0 ? value : value >> BigInt(8 * index)));
        this.setByte(block, offset + index, (word >> (8 * (index % 4))) & 0xff);
      }
    } else if (value instanceof Pointer) {
      value.block.isShared = value.block.kind !== 'constant';
      for (let index = 0; index < count; index++) this.setByte(block, offset + index, value.fragment(index));
    } else {
      for (let index = 0; index < count; index++)
        this.setByte(block, offset + index, count > 1 ? value.derived : value);
    }
  }

  private placeBits(block: Block, offset: number, type: ScalarType, value: Value, bit: number): void {
    const field = fieldMask(type, bit);
    const isKnown = typeof value === 'bigint';
    for (let index = 0; index < bytesOf(type, bit); index++) {
      const old = block.at(offset + index);
      const mask = byteOf(field, index);
      const kept = (typeof old === 'number' ? old : ALL_UNINITIALISED) & ~(mask * 0x101);
      this.setByte(block, offset + index, kept | (isKnown ? byteOf(value << BigInt(bit), index) & mask : mask << 8));
    }
  }

  read(address: Value, count: number): Byte[] {
    const { block, offset } = this.readable(address, count);
    this.charge(count);
    return Array.from({ length: count }, (_, index) => block.at(offset + index));
  }

  write(address: Value, bytes: readonly Byte[]): void {
    const { block, offset } = this.writable(address, bytes.length);
    this.charge(bytes.length);
    for (let index = 0; index < bytes.length; index++) this.setByte(block, offset + index, bytes[index]);
  }

  fill(address: Value, count: number, byte: Byte): void {
    const { block, offset } = this.writable(address, count);
    if (count < block.size || count <= 64 || block.kind === 'external') {
      this.charge(count);
      for (let index = 0; index < count; index++) this.setByte(block, offset + index, byte);
      return;
    }
    const hash = mix(block.id, hashOfByte(byte));
    this.hash ^= block.hash ^ hash;
    block.hash = hash;
    block.bytes = [];
    block.blank = byte;
  }

  private charge(bytes: number): void {
    if (bytes > MAXIMUM_TRANSFER) halt();
    this.meter.spend(bytes >> 2);
  }

  private setByte(block: Block, offset: number, byte: Byte): void {
    const old = block.at(offset);
    // Code that was not analysed may change an external object again at once.
    if (old === byte || block.kind === 'external') return;
    const place = mix(block.id, offset);
    const change = mix(place, hashOfByte(old)) ^ mix(place, hashOfByte(byte));
    block.hash ^= change;
    this.hash ^= change;
    block.bytes[offset] = byte;
  }
}

function hashOfByte(byte: Byte): number {
  return typeof byte === 'number' ? byte + 3 : hashOf(byte);
}

function fieldMask(type: ScalarType, bit: number): bigint {
  return ((1n << BigInt(type.bits)) - 1n) << BigInt(bit);
}

function byteOf(value: bigint, index: number): number {
  return Number((value >> BigInt(8 * index)) & 0xffn);
}

function loadBits(block: Block, offset: number, type: ScalarType, bit: number): Value {
  const field = fieldMask(type, bit);
  let bits = 0n;
  for (let index = 0; index < bytesOf(type, bit); index++) {
    const byte = block.at(offset + index);
    if (byte instanceof Opaque) return byte.derived;
    if ((byte >> 8) & byteOf(field, index)) return UNINITIALISED;
    bits |= BigInt(byte & 0xff) << BigInt(8 * index);
  }
  return wrap(bits >> BigInt(bit), type);
}
