import { constant, type Expression } from '../../ir/expression.js';
import { type ScalarType, wrap } from '../../ir/scalar.js';
import type { InitialValue } from '../../ir/unit.js';
import type { MemoryObject } from '../graph.js';
import type { AccessPattern } from './region.js';

const startOf = (part: InitialValue): number => 8 * part.offset + part.bit;
const endOf = (part: InitialValue): number => startOf(part) + part.value.type.bits;

function firstEndingAfter(parts: readonly InitialValue[], bit: number): number {
  let [low, high] = [0, parts.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (endOf(parts[middle]) > bit) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The `type` that starts at bit `start`: a constant, an address that fills it exactly, or undefined. */
function valueAt(parts: readonly InitialValue[], start: number, type: ScalarType): bigint | Expression | undefined {
  let bits = 0n;
  for (let index = firstEndingAfter(parts, start); index < parts.length; index++) {
    const part = parts[index];
    const { value } = part;
    if (startOf(part) >= start + type.bits) break;
    if (value.kind !== 'constant' || value.type.kind === 'float') {
      const fills = startOf(part) === start && value.type.bits === type.bits;
      return fills ? { kind: 'convert', type, operand: value } : undefined;
    }
    bits |= BigInt.asUintN(value.type.bits, value.value) << BigInt(startOf(part) - start);
  }
  return wrap(bits, type);
}

/** The values that the places of `region` start with, or undefined if one may start with any. */
export function initialValues(object: MemoryObject, region: AccessPattern, type: ScalarType): Expression[] | undefined {
  const { initial } = object;
  if (!initial || type.kind === 'float') return undefined;
  const end = initial.length === 0 ? 0 : endOf(initial[initial.length - 1]);
  const values = new Set<bigint | Expression>();
  for (let offset = region.low; offset <= region.high; offset += region.stride || Infinity) {
    const value = valueAt(initial, 8 * offset + region.bit, type);
    if (value === undefined) return undefined;
    values.add(value);
    if (8 * offset >= end || region.stride === 0) break;
  }
  return [...values].map((value) => (typeof value === 'bigint' ? constant(type, value) : value));
}
