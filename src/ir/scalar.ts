/** The type of a value that fits in a temporary. Aggregates live only in memory. */
export interface ScalarType {
  /** A `boolean` holds 0 or 1. A `float` is opaque: only `unknown` expressions make or inspect one. */
  readonly kind: 'integer' | 'boolean' | 'pointer' | 'float';
  /** The width in memory. That of a bit-field need not be a multiple of 8. */
  readonly bits: number;
  readonly signed: boolean;
}

export const INT: ScalarType = { kind: 'integer', bits: 32, signed: true };
export const BOOLEAN: ScalarType = { kind: 'boolean', bits: 8, signed: false };

const types: Record<ScalarType['kind'], ScalarType[]> = { integer: [], boolean: [], pointer: [], float: [] };

/** The one object for a type. */
export function scalarType(kind: ScalarType['kind'], bits: number, signed: boolean): ScalarType {
  const index = 2 * bits + Number(signed);
  types[kind][index] ??= { kind, bits, signed };
  return types[kind][index];
}

export function sameType(a: ScalarType, b: ScalarType): boolean {
  return a.kind === b.kind && a.bits === b.bits && a.signed === b.signed;
}

/** Reduces `value` modulo the width of `type`. */
export function wrap(value: bigint, type: ScalarType): bigint {
  return type.signed ? BigInt.asIntN(type.bits, value) : BigInt.asUintN(type.bits, value);
}

export function minimumOf(type: ScalarType): bigint {
  return type.signed ? -(1n << BigInt(type.bits - 1)) : 0n;
}

export function maximumOf(type: ScalarType): bigint {
  if (type.kind === 'boolean') return 1n;
  return (1n << BigInt(type.signed ? type.bits - 1 : type.bits)) - 1n;
}

export function typeText({ kind, bits, signed }: ScalarType): string {
  return `${kind}${bits}${signed}`;
}
