import type { ArithmeticOperator, ComparisonOperator } from '../ir/expression.js';
import { type ScalarType, wrap } from '../ir/scalar.js';

function exactly(operator: ArithmeticOperator, left: bigint, right: bigint, bits: number): bigint | undefined {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return right === 0n ? undefined : left / right;
    case '%':
      return right === 0n ? undefined : left % right;
    case '&':
      return left & right;
    case '|':
      return left | right;
    case '^':
      return left ^ right;
    case '<<':
      return right < 0n || right >= bits ? undefined : left << right;
    case '>>':
      return right < 0n || right >= bits ? undefined : left >> right;
  }
}

/** Overflow wraps, as it does when compilers fold. Division by zero and a shift out of range have no value. */
export function foldArithmetic(
  operator: ArithmeticOperator,
  left: bigint,
  right: bigint,
  type: ScalarType,
): bigint | undefined {
  const value = exactly(operator, left, right, type.bits);
  return value === undefined ? undefined : wrap(value, type);
}

export function foldComparison<Value extends bigint | number>(
  operator: ComparisonOperator,
  left: Value,
  right: Value,
): boolean {
  switch (operator) {
    case '==':
      return left === right;
    case '!=':
      return left !== right;
    case '<':
      return left < right;
    case '<=':
      return left <= right;
    case '>':
      return left > right;
    case '>=':
      return left >= right;
  }
}
