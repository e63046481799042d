import type { ScalarType } from '../../../ir/scalar.js';
import { VARIADIC_SLOT_BYTES } from '../../../ir/unit.js';
import { VARIADIC_AREA } from '../../call-stack.js';
import { undefinedBehaviour } from '../../stop.js';
import { type ConcreteValue, numberOf } from '../../value.js';
import type { SystemCall } from '../call.js';

/** Gives the arguments after a format, one at a time. */
export type NextArgument = () => ConcreteValue;

const FIXED_WIDTHS: Readonly<Record<string, number>> = { hh: 8, h: 16, '': 32, ll: 64, q: 64, j: 64, L: 64 };

/** The type that a length modifier such as `ll` names. */
export function integerType(call: SystemCall, length: string, signed: boolean): ScalarType {
  return { kind: 'integer', bits: FIXED_WIDTHS[length] ?? 8 * call.memory.word, signed };
}

export function pointerIn({ memory }: SystemCall, value: ConcreteValue): number {
  const { low, high } = memory.known(value);
  return numberOf(low, memory.word === 8 ? high : 0);
}

/** The arguments from `first` on. */
export function listed(call: SystemCall, first: number): NextArgument {
  let index = first;
  return () => call.values[index++] ?? undefinedBehaviour(`${call.name}() is given too few arguments`);
}

/** Those of the `va_list` in argument `index`, which is a pointer into the area or the address of one. */
export function inList(call: SystemCall, index: number): NextArgument {
  const { memory, machine } = call;
  const list = call.unsigned(index);
  let slot = machine.memory.objectAt(list)?.name === VARIADIC_AREA ? list : memory.unsigned(list);
  return () => {
    slot += VARIADIC_SLOT_BYTES;
    return memory.value(slot - VARIADIC_SLOT_BYTES, 8);
  };
}
