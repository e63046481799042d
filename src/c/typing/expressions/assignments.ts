import type { UpdateOperator } from '../../../ir/instruction.js';
import { errorAt, type Token } from '../../syntax/token.js';
import { isLvalue, type TypedExpression } from '../ast.js';
import { constant, orderOf, store } from '../build.js';
import type { TypingContext } from '../context.js';
import { type CType, isBoolean, sizeOf, unqualified } from '../types/types.js';
import { convert } from './conversions.js';
import { arithmetic, binary, sizeExpression } from './operators.js';

const UPDATES = new Set(['+', '-', '&', '|', '^']);

function requireAssignable(place: TypedExpression, token: Token): void {
  if (!isLvalue(place) || place.type.kind === 'array' || place.type.kind === 'function' || place.type.kind === 'void') {
    throw errorAt(token, 'cannot assign to this expression; check that the file compiles with the same flags');
  }
}

export function assignment(
  context: TypingContext,
  place: TypedExpression,
  value: TypedExpression,
  token: Token,
): TypedExpression {
  requireAssignable(place, token);
  return store(place, convert(context, value, place.type));
}

/** A read-modify-write that wraps and that the IR has one instruction for. On a pointer, `operand` counts bytes. */
export function atomicUpdate(
  context: TypingContext,
  place: TypedExpression,
  update: UpdateOperator,
  value: TypedExpression,
  yields: 'old' | 'new',
): TypedExpression & { kind: 'modify' } {
  const { token } = place;
  const type = unqualified(place.type);
  const movesPointer = type.kind === 'pointer' && (update === '+' || update === '-');
  const combine = (old: TypedExpression, operand: TypedExpression): TypedExpression => {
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
export function inBytes(context: TypingContext, count: TypedExpression, pointer: CType): TypedExpression {
  if (pointer.kind !== 'pointer') return count;
  const { difference } = context.types;
  const size = convert(context, sizeExpression(context, pointer.target, count.token), difference);
  return binary(context, '*', convert(context, count, difference), size, count.token);
}

/** A compound assignment, or `++` or `--`. */
export function modification(
  context: TypingContext,
  operator: string,
  place: TypedExpression,
  operand: TypedExpression,
  yields: 'old' | 'new',
  token: Token,
): TypedExpression {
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
  const combine = (old: TypedExpression, value: TypedExpression): TypedExpression =>
    convert(context, binary(context, operator, old, value, token), type);
  return { kind: 'modify', type, token, place, operand, combine, yields, order, update: undefined };
}
