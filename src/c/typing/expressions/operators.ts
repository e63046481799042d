import type { ArithmeticOperator, ComparisonOperator, RealOperator } from '../../../ir/expression.js';
import { foldArithmetic, foldComparison } from '../../fold.js';
import { errorAt, type Token } from '../../syntax/token.js';
import type { TypedExpression } from '../ast.js';
import { constant, entity, fixedPointer, read } from '../build.js';
import type { TypingContext } from '../context.js';
import {
  type CType,
  hasVariableSize,
  isVector,
  type OpaqueType,
  qualified,
  scalarOf,
  sizeOf,
  unqualified,
  VOID,
} from '../types/types.js';
import { convert, floating, promote, realValue, truthOf } from './conversions.js';

const COMPARISONS = new Set(['==', '!=', '<', '<=', '>', '>=']);
const REAL_OPERATORS: Readonly<Record<string, (left: number, right: number) => number>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
};

function invalidOperands(token: Token): Error {
  return errorAt(
    token,
    'an operator has operands of the wrong types; check that the file compiles with the same flags',
  );
}

export function sizeExpression(context: TypingContext, type: CType, token: Token): TypedExpression {
  const { size } = context.types;
  if (type.kind === 'array' && type.length !== undefined && hasVariableSize(type)) {
    const length =
      typeof type.length === 'number' ? constant(size, type.length, token) : read(entity(type.length, token));
    return binary(context, '*', length, sizeExpression(context, type.element, token), token);
  }
  const bytes = sizeOf(type);
  if (bytes === undefined)
    throw errorAt(token, 'the size of an incomplete type is needed here; include the header that defines it');
  return constant(size, bytes, token);
}

/** Both operands have `left`'s integer type, except the count of a shift. */
export function arithmetic(
  operator: ArithmeticOperator,
  left: TypedExpression,
  right: TypedExpression,
  wraps: boolean,
  token: Token,
): TypedExpression {
  const { type } = left;
  if (type.kind !== 'integer') throw invalidOperands(token);
  const folded =
    left.kind === 'constant' && right.kind === 'constant'
      ? foldArithmetic(operator, left.value, right.value, scalarOf(type))
      : undefined;
  if (folded !== undefined) return constant(type, folded, token);
  // gcc and clang give a signed left shift its two's complement result, and programs rely on that.
  return { kind: 'arithmetic', type, token, operator, left, right, wraps: wraps || !type.signed || operator === '<<' };
}

function commonOpaque(context: TypingContext, left: CType, right: CType, token: Token): OpaqueType {
  const opaque = [left, right].filter((type) => type.kind === 'opaque');
  if (![left, right].every((type) => type.kind === 'opaque' || type.kind === 'integer')) throw invalidOperands(token);
  const vector = opaque.find(isVector);
  if (vector !== undefined) return vector;
  const [widest] = opaque
    .map((type) => (type.element?.kind === 'opaque' ? type.element : type))
    .sort(
      (a, b) =>
        Number(b.shape === 'real') - Number(a.shape === 'real') || b.bytes - a.bytes || b.name.length - a.name.length,
    );
  return widest.shape === 'real' && opaque.some((type) => type.shape === 'complex')
    ? context.types.complex(widest)
    : widest;
}

/** The usual arithmetic conversions. */
function commonType(context: TypingContext, left: CType, right: CType, token: Token): CType {
  if (left.kind === 'integer' && right.kind === 'integer') return context.types.common(left, right);
  return commonOpaque(context, left, right, token);
}

function opaqueBinary(
  context: TypingContext,
  operator: string,
  left: TypedExpression,
  right: TypedExpression,
  token: Token,
): TypedExpression {
  const type = commonOpaque(context, left.type, right.type, token);
  const operands = [convert(context, left, type), convert(context, right, type)];
  const [a, b] = operands.map(realValue);
  // The x87 computes with more precision than its types have, so its results are not predicted.
  const known = a !== undefined && b !== undefined && (context.target.scalarAlignment > 4 || context.constantRequired);
  const label = `${type.name} ${operator}`;
  const real = COMPARISONS.has(operator) || operator in REAL_OPERATORS ? (operator as RealOperator) : undefined;
  if (!COMPARISONS.has(operator))
    return floating(type, label, operands, token, known ? REAL_OPERATORS[operator]?.(a, b) : undefined, real);
  if (known) return constant(context.types.int, foldComparison(operator as ComparisonOperator, a, b), token);
  if (isVector(type)) return floating(type, label, operands, token);
  return convert(context, floating(context.types.boolean, label, operands, token, undefined, real), context.types.int);
}

function comparison(
  context: TypingContext,
  operator: ComparisonOperator,
  first: TypedExpression,
  second: TypedExpression,
  token: Token,
): TypedExpression {
  const common =
    [first.type, second.type].find((type) => type.kind === 'pointer') ??
    commonType(context, first.type, second.type, token);
  const [left, right] = [convert(context, first, common), convert(context, second, common)];
  const type = context.types.int;
  if (left.kind === 'constant' && right.kind === 'constant')
    return constant(type, foldComparison(operator, left.value, right.value), token);
  return { kind: 'comparison', type, token, operator, left, right };
}

function pointerOffset(
  context: TypingContext,
  sign: 1 | -1,
  left: TypedExpression,
  right: TypedExpression,
  token: Token,
): TypedExpression {
  const [pointer, count] = left.type.kind === 'pointer' ? [left, right] : [right, left];
  const { type } = pointer;
  if (type.kind !== 'pointer' || count.type.kind !== 'integer') throw invalidOperands(token);
  const size = sizeExpression(context, type.target, token);
  const { difference } = context.types;
  const index =
    size.kind === 'constant'
      ? count
      : binary(context, '*', convert(context, count, difference), convert(context, size, difference), token);
  const scale = size.kind === 'constant' ? sign * Number(size.value) : sign;
  if (pointer.kind === 'constant' && index.kind === 'constant')
    return constant(type, pointer.value + index.value * BigInt(scale), token);
  return pointer === left
    ? { kind: 'offset', type, token, left, right: index, scale }
    : { kind: 'offset', type, token, left: index, right, scale };
}

function pointerDifference(
  context: TypingContext,
  left: TypedExpression,
  right: TypedExpression,
  element: CType,
  token: Token,
): TypedExpression {
  const type = context.types.difference;
  const size = sizeExpression(context, element, token);
  const scale = size.kind === 'constant' ? Math.max(Number(size.value), 1) : 1;
  const [to, from] = [fixedPointer(left), fixedPointer(right)];
  const distance: TypedExpression =
    to && from && to.base === from.base
      ? constant(type, BigInt.asIntN(type.bits, to.bytes - from.bytes) / BigInt(scale), token)
      : { kind: 'difference', type, token, left, right, scale };
  return size.kind === 'constant' ? distance : binary(context, '/', distance, convert(context, size, type), token);
}

/** Any binary operator but `&&`, `||` and the comma, on two values. */
export function binary(
  context: TypingContext,
  operator: string,
  left: TypedExpression,
  right: TypedExpression,
  token: Token,
): TypedExpression {
  const [a, b] = [left.type, right.type];
  if (a.kind === 'opaque' || b.kind === 'opaque') return opaqueBinary(context, operator, left, right, token);
  if (COMPARISONS.has(operator)) return comparison(context, operator as ComparisonOperator, left, right, token);
  if (a.kind === 'integer' && b.kind === 'integer') {
    const wraps = context.target.signedOverflowWraps;
    if (operator === '<<' || operator === '>>')
      return arithmetic(operator, promote(context, left), promote(context, right), wraps, token);
    const type = context.types.common(a, b);
    return arithmetic(
      operator as ArithmeticOperator,
      convert(context, left, type),
      convert(context, right, type),
      wraps,
      token,
    );
  }
  if (operator === '+') return pointerOffset(context, 1, left, right, token);
  if (operator !== '-' || a.kind !== 'pointer') throw invalidOperands(token);
  return b.kind === 'pointer'
    ? pointerDifference(context, left, right, a.target, token)
    : pointerOffset(context, -1, left, right, token);
}

export function unary(
  context: TypingContext,
  operator: string,
  operand: TypedExpression,
  token: Token,
): TypedExpression {
  if (operator === '!')
    return binary(context, '==', truthOf(context, operand), constant(context.types.int, 0n, token), token);
  const value = promote(context, operand);
  const { type } = value;
  if (operator === '+') return value;
  if (type.kind === 'opaque') {
    const real = realValue(value);
    return floating(
      type,
      `${type.name} unary ${operator}`,
      [value],
      token,
      real === undefined ? undefined : -real,
      operator === '-' ? 'negate' : undefined,
    );
  }
  if (operator === '~')
    return arithmetic('^', value, constant(type, -1n, token), context.target.signedOverflowWraps, token);
  return arithmetic('-', constant(type, 0n, token), value, context.target.signedOverflowWraps, token);
}

export function logical(
  context: TypingContext,
  operator: '&&' | '||',
  values: readonly TypedExpression[],
  token: Token,
): TypedExpression {
  const type = context.types.int;
  const decisive = operator === '||';
  const operands = values.map((value) => truthOf(context, value));
  const first = operands.find((operand) => operand.kind !== 'constant' || (operand.value !== 0n) === decisive);
  if (first === undefined || first.kind === 'constant')
    return constant(type, first === undefined ? !decisive : decisive, token);
  return { kind: 'logical', type, token, operator, operands };
}

function isNullPointer(value: TypedExpression): boolean {
  const { type } = value;
  if (value.kind !== 'constant' || value.value !== 0n) return false;
  return (
    type.kind === 'integer' ||
    (type.kind === 'pointer' && type.target.kind === 'void' && unqualified(type.target) === type.target)
  );
}

function conditionalType(
  context: TypingContext,
  whenTrue: TypedExpression,
  whenFalse: TypedExpression,
  token: Token,
): CType {
  const [a, b] = [whenTrue.type, whenFalse.type];
  if (a.kind === 'void' || b.kind === 'void') return VOID;
  if (a.kind === 'record') return a;
  if (a.kind === 'pointer' && b.kind === 'pointer') {
    if (isNullPointer(whenTrue) || isNullPointer(whenFalse)) return isNullPointer(whenTrue) ? b : a;
    const [chosen, other] =
      b.target.kind === 'void' || (a.target.kind === 'array' && a.target.length === undefined) ? [b, a] : [a, b];
    return context.types.pointerTo(qualified(chosen.target, other.target));
  }
  return [a, b].find((type) => type.kind === 'pointer') ?? commonType(context, a, b, token);
}

export function conditional(
  context: TypingContext,
  test: TypedExpression,
  first: TypedExpression,
  second: TypedExpression,
  token: Token,
): TypedExpression {
  const type = conditionalType(context, first, second, token);
  const condition = truthOf(context, test);
  const [whenTrue, whenFalse] = [convert(context, first, type), convert(context, second, type)];
  const taken = condition.kind === 'constant' && (condition.value === 0n ? whenFalse : whenTrue);
  // Only constant expressions are folded here. Any other arm may hold a label, and lowering sorts that out.
  if (taken && realValue(taken) !== undefined) return taken;
  if (taken && (taken.kind === 'constant' || context.constantRequired)) return taken;
  return { kind: 'conditional', type, token, condition, whenTrue, whenFalse };
}
