import type { Expression } from '../ir/expression.js';
import type { ScalarType } from '../ir/scalar.js';
import { VARIADIC_SLOT_BYTES } from '../ir/unit.js';
import { Frame } from './frame.js';
import { Call } from './library/call.js';
import { modelOf } from './library/models.js';
import type { Machine } from './machine.js';
import type { Thread } from './thread.js';
import {
  asPointer,
  convert,
  FLOATING_POINT,
  halt,
  hashOf,
  mix,
  Opaque,
  Pointer,
  UNINITIALISED,
  type Value,
} from './value.js';

const MAXIMUM_DEPTH = 2000;

/** `spellings` are the expressions that gave `values`, unless the runtime makes the call. */
export function enter(
  machine: Machine,
  thread: Thread,
  callee: Value,
  values: readonly Value[],
  spellings?: readonly Expression[],
): void {
  const { block } = asPointer(callee);
  if (block.kind !== 'function' || thread.stack.length === MAXIMUM_DEPTH) halt();
  const { image } = machine.setting;
  const symbol = image.program.symbols[block.id];
  if (symbol.definition) {
    const frame = new Frame(image, thread, block.id);
    pass(machine, frame, values, spellings);
    thread.stack.push(frame);
    if (frame.isAtomic) machine.enterAtomic(thread);
    return;
  }
  const model = modelOf(symbol) ?? halt();
  const outcome = model(new Call(machine, thread, block.name, values));
  if (typeof outcome === 'bigint' || outcome instanceof Pointer || outcome instanceof Opaque) {
    deliver(thread, outcome);
  } else {
    const progress = values.reduce<number>((hash, value) => mix(hash, hashOf(value)), block.id);
    thread.stack.push({ kind: 'routine', routine: outcome, progress });
  }
}

function pass(machine: Machine, frame: Frame, values: readonly Value[], spellings?: readonly Expression[]): void {
  const { parameters, variadicArea, locals } = frame.body;
  for (const [index, { id, type }] of parameters.entries()) {
    frame.temps[id] = receive(values[index] ?? UNINITIALISED, spellings?.[index]?.type, type, frame.pointerBits);
  }
  if (variadicArea === undefined || !spellings) return;
  const unnamed = values.slice(parameters.length);
  const area = frame.allocate(variadicArea, locals[variadicArea].name, unnamed.length * VARIADIC_SLOT_BYTES);
  for (const [index, value] of unnamed.entries()) {
    machine.memory.store(
      area.start.plus(index * VARIADIC_SLOT_BYTES),
      spellings[parameters.length + index].type,
      value,
    );
  }
}

/** Without a prototype the two sides of a call may disagree, and bits that were never sent are not known. */
function receive(value: Value, sent: ScalarType | undefined, expected: ScalarType, pointerBits: number): Value {
  if (expected.kind === 'float') return FLOATING_POINT;
  return sent && sent.bits < expected.bits ? UNINITIALISED : convert(value, expected, pointerBits);
}

/** Hands the result of a call to whatever made it. */
export function deliver(thread: Thread, result: Value, type?: ScalarType): void {
  const caller = thread.stack.at(-1);
  if (caller?.kind !== 'frame') {
    thread.result = result;
    return;
  }
  const { instruction, next } = caller.node;
  if (instruction.kind === 'call' && instruction.target) {
    caller.temps[instruction.target.id] = receive(result, type, instruction.target.type, caller.pointerBits);
  }
  caller.at = next[0];
}
