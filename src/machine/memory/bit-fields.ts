import type { Access } from '../../ir/instruction.js';
import { type ScalarType, wrap } from '../../ir/scalar.js';
import { POISON } from '../value.js';
import type { Block } from './block.js';
import type { Memory } from './memory.js';

/** A scalar of any width. */
export interface Scalar {
  readonly value: bigint;
  readonly poison: number;
}

export function bytesOf(type: ScalarType, bit = 0): number {
  return (bit + type.bits + 7) >> 3;
}

/** Whether `Memory.load` and `Memory.store` can make the access. */
export function isWhole({ type, bit, location }: Access): boolean {
  return bit === 0 && location === undefined && [8, 16, 32, 64].includes(type.bits);
}

/** Checks an access to the whole of its memory location, which for a bit-field includes its neighbours. */
export function reachLocation(
  memory: Memory,
  low: number,
  high: number,
  access: Access,
  mode: number,
  site: number,
): Block {
  const { offset, bytes } = access.location ?? { offset: 0, bytes: bytesOf(access.type, access.bit) };
  return memory.reach(low + offset, high, bytes, mode, site);
}

function byteOf(value: bigint, index: number): number {
  return Number((value >> BigInt(8 * index)) & 0xffn);
}

function maskOf(type: ScalarType, bit: number): bigint {
  return ((1n << BigInt(type.bits)) - 1n) << BigInt(bit);
}

/** Reads without checks. */
export function peek(memory: Memory, start: number, type: ScalarType, bit: number): Scalar {
  const field = maskOf(type, bit);
  let bits = 0n;
  for (let index = 0; index < bytesOf(type, bit); index++) {
    const at = start + index;
    if (memory.undefinedBits[at] & byteOf(field, index)) return { value: 0n, poison: memory.poisonIn(at, 1) };
    bits |= BigInt(memory.data[at]) << BigInt(8 * index);
  }
  return { value: wrap(bits >> BigInt(bit), type), poison: 0 };
}

/** Writes without checks. */
export function poke(memory: Memory, start: number, type: ScalarType, bit: number, { value, poison }: Scalar): void {
  if (memory.blockAt(start).kind === 'external') return;
  const { data, undefinedBits } = memory;
  const field = maskOf(type, bit);
  for (let index = 0; index < bytesOf(type, bit); index++) {
    const at = start + index;
    const mask = byteOf(field, index);
    undefinedBits[at] = poison ? undefinedBits[at] | mask : undefinedBits[at] & ~mask;
    if (undefinedBits[at] === 0xff) data[at] = (poison || POISON.uninitialised) - 1;
    else data[at] = (data[at] & ~mask) | (byteOf(value << BigInt(bit), index) & mask);
  }
}
