import type { UpdateOperator } from '../../ir/instruction.js';
import { errorAt, type Token } from '../syntax/token.js';
import { type Expression, isLvalue } from './ast.js';
import { constant, orderOf, store } from './build.js';
import type { Context } from './context.js';
import { convert } from './conversions.js';
import { arithmetic, binary, sizeExpression } from './operators.js';
import { type CType, isBoolean, sizeOf, unqualified } from './types.js';

const UPDATES = new Set(['+', '-', '&', '|', '^']);

function requireAssignable(place: Expression, token: Token): void {
  if (!isLvalue(place) || place.type.kind === 'array' || place.type.kind === 'function' || place.type.kind === 'void') {
    throw errorAt(token, 'cannot assign to this expression; check that the file compiles with the same flags');
  }
}

export function assignment(context: Context, place: Expression, value: Expression, token: Token): Expression {
  requireAssignable(place, token);
  return store(place, convert(context, value, place.type));
}

/** A read-modify-write that wraps and that the IR has one instruction for. On a pointer, `operand` counts bytes. */
export function atomicUpdate(
  context: Context,
  place: Expression,
  update: UpdateOperator,
  value: Expression,
  yields: 'old' | 'new',
): Expression & { kind: 'modify' } {
  const { token } = place;
  const type = unqualified(place.type);
  const movesPointer = type.kind === 'pointer' && (update === '+' || update === '-');
  const combine = (old: Expression, operand: Expression): Expression => {
    if (update === 'exchange') return operand;
    if (movesPointer) return { kind: 'offset', type, token, left: old, right: operand, scale: update === '+' ? 1 : -1 };
    const bits = context.types.integerOfSize(sizeOf(type) ?? 0, false);
    const [left, right] =
      type.kind === 'integer' ? [old, operand] : [convert(context, old, bits), convert(context, operand, bits)];
    const result = arithmetic(update === 'nand' ? '&' : update, left, right, true, token);
    return convert(
      context,
      update === 'nand' ? arithmetic('^', result, constant(result.type, -1n, token), true, token) : result,
      type,
    );
  };
  const operand = convert(context, value, movesPointer ? context.types.difference : type);
  return { kind: 'modify', type, token, place, operand, combine, yields, order: 'seq_cst', update };
}

/** How many bytes `count` elements of what `pointer` points to take. */
export function inBytes(context: Context, count: Expression, pointer: CType): Expression {
  if (pointer.kind !== 'pointer') return count;
  const { difference } = context.types;
  const size = convert(context, sizeExpression(context, pointer.target, count.token), difference);
  return binary(context, '*', convert(context, count, difference), size, count.token);
}

/** A compound assignment, or `++` or `--`. */
export function modification(
  context: Context,
  operator: string,
  place: Expression,
  operand: Expression,
  yields: 'old' | 'new',
  token: Token,
): Expression {
  requireAssignable(place, token);
  const type = unqualified(place.type);
  const order = orderOf(place);
  if (
    order !== 'plain' &&
    UPDATES.has(operator) &&
    operand.type.kind === 'integer' &&
    type.kind !== 'opaque' &&
    !isBoolean(type)
  ) {
    return atomicUpdate(context, place, operator as UpdateOperator, inBytes(context, operand, type), yields);
  }
  const combine = (old: Expression, value: Expression): Expression =>
    convert(context, binary(context, operator, old, value, token), type);
  return { kind: 'modify', type, token, place, operand, combine, yields, order, update: undefined };
}
