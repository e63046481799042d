import { type ArithmeticOperator, type ComparisonOperator, constant, type Expression } from '../../ir/expression.js';
import type { Temp } from '../../ir/instruction.js';
import { INT, type ScalarType, sameType, wrap } from '../../ir/scalar.js';
import { foldArithmetic, foldComparison } from '../fold.js';
import { internScalar } from '../typing/types/types.js';

/** Builders of IR expressions, which fold what they can. */

export function temp({ id, type }: Temp): Expression {
  return { kind: 'temp', type, id };
}

export function converted(operand: Expression, type: ScalarType): Expression {
  if (sameType(operand.type, type)) return operand;
  return operand.kind === 'constant' ? constant(type, wrap(operand.value, type)) : { kind: 'convert', type, operand };
}

export function arithmetic(
  operator: ArithmeticOperator,
  left: Expression,
  right: Expression,
  wraps: boolean,
): Expression {
  const { type } = left;
  const folded =
    left.kind === 'constant' && right.kind === 'constant'
      ? foldArithmetic(operator, left.value, right.value, type)
      : undefined;
  return folded === undefined ? { kind: 'arithmetic', type, operator, left, right, wraps } : constant(type, folded);
}

export function comparison(
  operator: ComparisonOperator,
  left: Expression,
  right: Expression,
  type: ScalarType = INT,
): Expression {
  if (left.kind === 'constant' && right.kind === 'constant')
    return constant(type, BigInt(foldComparison(operator, left.value, right.value)));
  return { kind: 'comparison', type, operator, left, right };
}

/** `pointer` moved by a constant number of bytes. */
export function displaced(pointer: Expression, bytes: bigint | number): Expression {
  const { type } = pointer;
  if (BigInt(bytes) === 0n) return pointer;
  if (pointer.kind === 'constant') return constant(type, wrap(pointer.value + BigInt(bytes), type));
  if (pointer.kind === 'offset' && pointer.index.kind === 'constant') {
    return displaced(pointer.pointer, pointer.index.value * BigInt(pointer.scale) + BigInt(bytes));
  }
  const indexType = internScalar('integer', type.bits, true);
  return { kind: 'offset', type, pointer, index: constant(indexType, wrap(BigInt(bytes), indexType)), scale: 1 };
}

export function offset(pointer: Expression, index: Expression, scale: number): Expression {
  if (index.kind === 'constant' || scale === 0)
    return displaced(pointer, index.kind === 'constant' ? index.value * BigInt(scale) : 0n);
  return { kind: 'offset', type: pointer.type, pointer, index, scale };
}
