import { walk } from '../../ir/expression.js';
import type { Temp } from '../../ir/instruction.js';
import { expressionsOf } from '../../ir/operands.js';
import type { ScalarType } from '../../ir/scalar.js';
import type { FunctionBody } from '../../ir/unit.js';
import { wordCount } from '../value.js';

/** An argument or a result travels in `Machine.wires` as its poison and up to four words. */
export const WIRE_WORDS = 4;
export const WIRE = 1 + WIRE_WORDS;

/** Values of such a type, such as `long double` and vectors, are never known. */
export function isOpaque(type: ScalarType): boolean {
  return type.kind === 'float' && type.bits > 64;
}

export function wordsIn(type: ScalarType): number {
  return isOpaque(type) ? 1 : wordCount(type);
}

/** Where a function keeps things in its registers: the two words of each local's address, then the temporaries. */
export class RegisterLayout {
  readonly size: number;
  private readonly slots = new Map<number, { readonly offset: number; readonly words: number }>();

  constructor({ locals, parameters, nodes }: FunctionBody) {
    let size = 2 * locals.length;
    const place = ({ id, type }: Temp): void => {
      if (this.slots.has(id)) return;
      this.slots.set(id, { offset: size, words: 1 + wordsIn(type) });
      size += 1 + wordsIn(type);
    };
    for (const parameter of parameters) place(parameter);
    for (const { instruction } of nodes) {
      if ('target' in instruction && instruction.target) place(instruction.target);
      for (const expression of expressionsOf(instruction))
        walk(expression, (part) => part.kind === 'temp' && place(part));
    }
    this.size = size;
  }

  /** A temporary is its poison, followed by its words. */
  offsetOf(id: number): number {
    return this.slots.get(id)?.offset as number;
  }

  registersOf(id: number): number[] {
    const { offset = 0, words = 0 } = this.slots.get(id) ?? {};
    return Array.from({ length: words }, (_, index) => offset + index);
  }
}
