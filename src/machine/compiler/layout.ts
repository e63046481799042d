import type { Temp } from '../../ir/instruction.js';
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
  size: number;
  private readonly offsets = new Map<number, number>();

  constructor(body: FunctionBody) {
    this.size = 2 * body.locals.length;
  }

  /** A temporary is its poison, followed by its words. */
  offsetOf({ id, type }: Temp): number {
    let offset = this.offsets.get(id);
    if (offset === undefined) {
      offset = this.size;
      this.offsets.set(id, offset);
      this.size += 1 + wordsIn(type);
    }
    return offset;
  }

  /** Undefined for a temporary that no code has mentioned. */
  find(id: number): number | undefined {
    return this.offsets.get(id);
  }
}
