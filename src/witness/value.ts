import { type ScalarType, wrap } from '../ir/scalar.js';
import type { ReasonKind } from '../verdicts/reason.js';
import type { Block } from './block.js';

/** The null pointer is `0n`. A pointer that is converted to an integer of its own width stays a `Pointer`. */
export type Value = bigint | Pointer | Opaque;

/** A value that the search may not invent. It can be copied and computed with, but it can decide nothing. */
export class Opaque {
  constructor(
    readonly cause: ReasonKind,
    /** Completes "depends on". */
    readonly subject: string,
  ) {}

  /** What a computation on this value gives. */
  get derived(): Opaque {
    return this;
  }
}

export const UNINITIALISED = new Opaque('undefined-behaviour', 'an uninitialised value');
export const ADDRESS = new Opaque('unmodelled', 'where an object lies in memory');
export const FLOATING_POINT = new Opaque('unmodelled', 'a floating-point value');
export const FROM_CALLER = new Opaque('caller', 'what the caller passes, or has called before');

/** One byte of a stored pointer. Copying all of them, in any way, copies the pointer. */
export class Fragment extends Opaque {
  constructor(
    readonly pointer: Pointer,
    readonly index: number,
  ) {
    super(ADDRESS.cause, ADDRESS.subject);
  }

  override get derived(): Opaque {
    return ADDRESS;
  }
}

export class Pointer {
  private fragments: Fragment[] | undefined;

  /** Only the bytes from `low` up to `high` may be accessed through it. */
  constructor(
    readonly block: Block,
    readonly offset: number,
    readonly low = 0,
    readonly high = block.size,
  ) {}

  plus(bytes: number): Pointer {
    return bytes === 0 ? this : new Pointer(this.block, this.offset + bytes, this.low, this.high);
  }

  fragment(index: number): Fragment {
    this.fragments ??= [];
    this.fragments[index] ??= new Fragment(this, index);
    return this.fragments[index];
  }
}

/**
 * Stops the running thread for good, just before a step that is undefined or that would need something invented.
 * What ran until then is still the start of a real execution, in which this thread is slow, so the others go on.
 */
export const HALT = new Error('The thread can go no further.');

export function halt(): never {
  throw HALT;
}

export function asInteger(value: Value | undefined): bigint {
  return typeof value === 'bigint' ? value : halt();
}

export function asPointer(value: Value | undefined): Pointer {
  return value instanceof Pointer ? value : halt();
}

export function convert(value: Value, type: ScalarType, pointerBits: number): Value {
  if (typeof value === 'bigint') return wrap(value, type);
  return value instanceof Pointer && type.bits !== pointerBits ? ADDRESS : value;
}

export function mix(hash: number, next: number): number {
  const product = Math.imul(hash ^ next, 0x9e3779b1) + 0x7f4a7c15;
  const scrambled = Math.imul(product ^ (product >>> 15), 0x85ebca6b);
  return scrambled ^ (scrambled >>> 13);
}

export function hashOf(value: Value | undefined): number {
  if (typeof value === 'bigint') return mix(1, Number(BigInt.asIntN(32, value ^ ((value >> 32n) * 31n))));
  if (value instanceof Fragment) return mix(hashOf(value.pointer), value.index);
  return value instanceof Pointer ? mix(value.block.id, value.offset) : 2;
}

export function show(value: Value): string {
  if (typeof value === 'bigint') return String(value);
  if (value instanceof Opaque) return 'some value';
  const { block, offset } = value;
  if (block.kind === 'token' || block.kind === 'function') return block.name;
  const start = block.name.includes(' ') ? block.name : `&${block.name}`;
  return offset === 0 ? start : `${start} + ${offset} bytes`;
}
