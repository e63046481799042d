import type { MemoryOrder, UpdateOperator } from '../ir/instruction.js';
import type { ScalarType } from '../ir/scalar.js';
import { calculate } from './compiler/evaluate.js';
import type { MemoryInstruction } from './compiler/instructions.js';
import { isOpaque, WIRE, WIRE_WORDS } from './compiler/layout.js';
import { COSTS } from './limits.js';
import type { Machine } from './machine.js';
import { bytesOf, peek, poke, reachLocation, type Scalar } from './memory/bit-fields.js';
import { ATOMIC, WRITES } from './monitor.js';
import { fromNumber, fromWords, POISON, toWords, wordCount } from './value.js';

const SPURIOUS_FAILURE = { kind: 'surprise', count: 2 } as const;

/**
 * Makes an access that compiled code has no short form for: an atomic one, a bit-field's, or one of an unusual width.
 * The operands are on the wires, and the old value is left on the first. Returns whether it stored.
 */
export function accessSlowly(machine: Machine, low: number, high: number, site: number): boolean {
  const { memory, monitor } = machine;
  const instruction = machine.image.nodes[site].instruction as MemoryInstruction;
  const { access } = instruction;
  const { type, bit } = access;
  const atomic = access.order === 'plain' ? 0 : ATOMIC;
  machine.fuel -= COSTS.libraryCall;
  if (!memory.holds(low, high, bytesOf(type, bit))) memory.refuse(low, high, site);
  const old = peek(memory, low, type, bit);
  const next = nextValue(machine, instruction, old, site);
  const block = reachLocation(memory, low, high, access, next ? atomic | WRITES : atomic, site);
  // An old value is unknown if any of its bits is, so two that are unknown may still differ.
  if (next && (next.value !== old.value || next.poison || old.poison)) {
    poke(memory, low, type, bit, next);
    memory.changed(block, low, bytesOf(type, bit));
  }
  if (atomic && machine.isObserved) {
    const order: MemoryOrder =
      instruction.kind === 'compare-exchange' && !next ? instruction.failureOrder : access.order;
    monitor.atomic(low, !next ? 'load' : instruction.kind === 'store' ? 'store' : 'update', order);
  }
  machine.wires[0] = old.poison;
  machine.wires.set(toWords(old.value, WIRE_WORDS), 1);
  return next !== undefined;
}

function onWire({ wires }: Machine, wire: number, type: ScalarType): Scalar {
  if (isOpaque(type) || wordCount(type) > WIRE_WORDS) return { value: 0n, poison: POISON.real };
  return { value: fromWords(wires.subarray(wire * WIRE + 1), type), poison: wires[wire * WIRE] };
}

function wordsOf({ value }: Scalar): [low: number, high: number] {
  const { low, high } = fromNumber(value);
  return [low, high];
}

/** What the instruction stores, if anything. */
function nextValue(machine: Machine, instruction: MemoryInstruction, old: Scalar, site: number): Scalar | undefined {
  if (instruction.kind === 'load') return undefined;
  const { type } = instruction.access;
  const operand = onWire(machine, 0, type);
  if (instruction.kind === 'store') return operand;
  const addresses = machine.guard?.addresses;
  if (instruction.kind === 'update') {
    if (instruction.operator !== 'exchange') for (const each of [old, operand]) addresses?.compute(...wordsOf(each));
    return updated(instruction.operator, old, operand, type);
  }
  const expected = onWire(machine, 1, type);
  addresses?.equate(...wordsOf(old), ...wordsOf(expected));
  if (old.poison || expected.poison) machine.undecided(old.poison || expected.poison, site);
  if (old.value !== expected.value) return undefined;
  if (!instruction.weak || machine.choose(SPURIOUS_FAILURE) === 0) return operand;
  machine.record(site, () => ({ kind: 'remark', action: 'the weak exchange fails spuriously' }));
  return undefined;
}

function updated(operator: UpdateOperator, old: Scalar, operand: Scalar, type: ScalarType): Scalar {
  if (operator === 'exchange') return operand;
  const value = calculate(operator === 'nand' ? '&' : operator, old.value, operand.value, type, true);
  return {
    value: operator === 'nand' ? calculate('^', value, -1n, type, true) : value,
    poison: old.poison || operand.poison,
  };
}
