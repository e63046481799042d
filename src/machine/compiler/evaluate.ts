import { foldArithmetic, foldComparison } from '../../c/fold.js';
import type { ArithmeticOperator, Expression, RealOperator } from '../../ir/expression.js';
import { maximumOf, minimumOf, type ScalarType, wrap } from '../../ir/scalar.js';
import { undefinedBehaviour } from '../stop.js';
import { type ConcreteValue, fromNumber, fromReal, numberOf, realOf } from '../value.js';

/** The meaning of the IR's operators. Compiled code has its own faster forms of the common ones. */

export const UNDEFINED = {
  overflow: 'a signed integer overflows',
  division: 'it divides by zero',
  shift: 'it shifts by more than the width, or by a negative count',
  conversion: 'it converts a floating-point value that is out of range',
  overlap: 'memcpy() copies between ranges that overlap',
  index: 'an index leaves its array',
} as const;

/** Wide enough for the product of any two integers of the IR. */
const EXACT: ScalarType = { kind: 'integer', bits: 1024, signed: true };

/** As gcc and clang define it, a signed shift to the left wraps. */
export function calculate(
  operator: ArithmeticOperator,
  left: bigint,
  right: bigint,
  type: ScalarType,
  wraps: boolean,
  site?: number,
): bigint {
  const isShift = operator === '<<' || operator === '>>';
  if (isShift && (right < 0n || right >= type.bits)) undefinedBehaviour(UNDEFINED.shift, site);
  const divides = operator === '/' || operator === '%';
  if (divides && right === -1n && left === minimumOf(type)) undefinedBehaviour(UNDEFINED.overflow, site);
  const exact = foldArithmetic(operator, left, right, EXACT) ?? undefinedBehaviour(UNDEFINED.division, site);
  const result = wrap(exact, type);
  return wraps || isShift || result === exact ? result : undefinedBehaviour(UNDEFINED.overflow, site);
}

export type Operation = Exclude<Expression, { readonly kind: 'constant' | 'temp' | 'address' | 'unknown' }>;

export function apply(expression: Operation, [first, second]: readonly bigint[], site?: number): bigint {
  const { type } = expression;
  switch (expression.kind) {
    case 'arithmetic':
      return calculate(expression.operator, first, second, type, expression.wraps, site);
    case 'comparison':
      return BigInt(foldComparison(expression.operator, first, second));
    case 'convert':
    case 'array':
      return wrap(first, type);
    case 'offset':
      return wrap(first + second * BigInt(expression.scale), type);
    case 'difference':
      return wrap(first - second, type) / BigInt(expression.scale || 1);
  }
}

function numberIn({ low, high }: ConcreteValue, type: ScalarType): number {
  if (type.kind === 'float') return realOf(low, high, type.bits);
  if (type.bits <= 32) return type.signed ? low : low >>> 0;
  return numberOf(low, type.signed ? high : high >>> 0);
}

function toType(number: number, type: ScalarType, site: number | undefined): ConcreteValue {
  if (type.kind === 'float') return fromReal(number, type.bits);
  const whole = Math.trunc(number);
  if (!(whole >= minimumOf(type) && whole <= maximumOf(type))) undefinedBehaviour(UNDEFINED.conversion, site);
  return fromNumber(Number.isSafeInteger(whole) ? whole : BigInt(whole));
}

/** Computing in `double` and rounding once gives what `float` would, for these operators. */
function combine(operator: RealOperator, a: number, b: number): number {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    case 'negate':
      return -a;
    case 'convert':
      return a;
    case 'nonzero':
      return Number(a !== 0);
    default:
      return Number(foldComparison(operator, a, b));
  }
}

export type Computable = Extract<Expression, { readonly kind: 'unknown' }> & { readonly real: number | RealOperator };

export function isComputable(expression: Extract<Expression, { readonly kind: 'unknown' }>): expression is Computable {
  return expression.real !== undefined && [expression, ...expression.operands].every(({ type }) => type.bits <= 64);
}

export function applyReal(
  { real, type, operands }: Computable,
  values: readonly ConcreteValue[],
  site?: number,
): ConcreteValue {
  if (typeof real === 'number') return fromReal(real, type.bits);
  const second = operands.length > 1 ? numberIn(values[1], operands[1].type) : 0;
  return toType(combine(real, numberIn(values[0], operands[0].type), second), type, site);
}
