import { type Expression, operandsOf } from '../../ir/expression.js';
import { undefinedBehaviour } from '../stop.js';
import { fromWords, highOf, numberOf, toWords, wordCount } from '../value.js';
import { apply, applyReal, type Computable, calculate, type Operation, UNDEFINED } from './evaluate.js';

const LONG = { kind: 'integer', bits: 64, signed: true } as const;
const UNSIGNED_LONG = { ...LONG, signed: false } as const;
/** The high words of the numbers that a `double` holds exactly are nearer to zero. */
const EXACT_HIGH = 1 << 20;

/** The arithmetic that compiled code calls. A result of 64 bits is returned as its low word, with the other in `high`. */
export class Runtime {
  high = 0;
  /** Compiled code names these by their indices. */
  readonly expressions: Expression[] = [];

  refuse(what: keyof typeof UNDEFINED, site: number): never {
    undefinedBehaviour(UNDEFINED[what], site);
  }

  multiply(low: number, high: number, otherLow: number, otherHigh: number): number {
    const a = low & 0xffff;
    const b = low >>> 16;
    const c = otherLow & 0xffff;
    const d = otherLow >>> 16;
    const first = (Math.imul(b, c) + (Math.imul(a, c) >>> 16)) | 0;
    const second = (Math.imul(a, d) + (first & 0xffff)) | 0;
    const carried = (Math.imul(b, d) + (first >>> 16) + (second >>> 16)) | 0;
    this.high = (carried + Math.imul(low, otherHigh) + Math.imul(high, otherLow)) | 0;
    return Math.imul(low, otherLow);
  }

  checkProduct(low: number, high: number, otherLow: number, otherHigh: number, site: number): void {
    if (Math.abs(numberOf(low, high) * numberOf(otherLow, otherHigh)) < 2 ** 62) return;
    calculate('*', fromWords([low, high], LONG), fromWords([otherLow, otherHigh], LONG), LONG, false, site);
  }

  divide(
    operator: '/' | '%',
    isSigned: boolean,
    low: number,
    high: number,
    byLow: number,
    byHigh: number,
    site: number,
  ): number {
    const least = isSigned ? -EXACT_HIGH : 0;
    if (high >= least && high < EXACT_HIGH && byHigh >= least && byHigh < EXACT_HIGH && (byLow | byHigh) !== 0) {
      const dividend = numberOf(low, high);
      const divisor = numberOf(byLow, byHigh);
      const rest = dividend % divisor;
      const result = operator === '%' ? rest : (dividend - rest) / divisor;
      this.high = highOf(result);
      return result | 0;
    }
    const type = isSigned ? LONG : UNSIGNED_LONG;
    const result = calculate(
      operator,
      fromWords([low, high], type),
      fromWords([byLow, byHigh], type),
      type,
      true,
      site,
    );
    const words = toWords(result, 2);
    this.high = words[1];
    return words[0];
  }

  shiftLeft(low: number, high: number, count: number): number {
    if (count === 0) this.high = high;
    else this.high = count < 32 ? (high << count) | (low >>> (32 - count)) : low << (count - 32);
    return count < 32 ? low << count : 0;
  }

  shiftRight(low: number, high: number, count: number, isSigned: boolean): number {
    const shifted = isSigned ? high >> count : (high >>> count) | 0;
    if (count >= 32) {
      this.high = isSigned ? high >> 31 : 0;
      return shifted;
    }
    this.high = shifted;
    return count === 0 ? low : (low >>> count) | (high << (32 - count));
  }

  real(index: number, site: number, low: number, high: number, otherLow = 0, otherHigh = 0): number {
    const values = [
      { low, high, poison: 0 },
      { low: otherLow, high: otherHigh, poison: 0 },
    ];
    const result = applyReal(this.expressions[index] as Computable, values, site);
    this.high = result.high;
    return result.low;
  }

  /** An operation on integers of an unusual width. */
  wide(index: number, site: number, words: readonly (readonly number[])[]): number[] {
    const expression = this.expressions[index] as Operation;
    const operands = operandsOf(expression).map(({ type }, position) => fromWords(words[position], type));
    return toWords(apply(expression, operands, site), wordCount(expression.type));
  }
}
