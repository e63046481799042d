import type { MemoryOrder } from '../../ir/instruction.js';
import { wrap } from '../../ir/scalar.js';
import { errorAt, type Token } from '../syntax/token.js';
import type { Global, Statement, TypedExpression, Variable } from './ast.js';
import type { TypingContext } from './context.js';
import { type CType, type FunctionType, isScalar, scalarOf, unqualified, VOID } from './types/types.js';

/** Builders of the simplest typed expressions. */

export function constant(type: CType, value: bigint | number | boolean, token: Token): TypedExpression {
  return { kind: 'constant', type, token, value: isScalar(type) ? wrap(BigInt(value), scalarOf(type)) : 0n };
}

export function nothing(token: Token): TypedExpression {
  return constant(VOID, 0n, token);
}

export function unmodelled(
  type: CType,
  label: string,
  operands: readonly TypedExpression[],
  token: Token,
): TypedExpression {
  return { kind: 'unknown', type: unqualified(type), token, cause: 'unmodelled', label, operands };
}

export function entity(named: Variable | Global, token: Token): TypedExpression {
  return { kind: 'entity', type: named.type, token, entity: named, span: undefined };
}

/** An lvalue for an intermediate result. */
export function hiddenVariable(type: CType, token: Token): TypedExpression & { readonly entity: Variable } {
  const variable: Variable = { kind: 'variable', name: '', type: unqualified(type) };
  return { kind: 'entity', type: variable.type, token, entity: variable };
}

export function orderOf(place: TypedExpression): MemoryOrder {
  return place.type.atomic ? 'seq_cst' : 'plain';
}

export function read(place: TypedExpression, order: MemoryOrder = orderOf(place)): TypedExpression {
  return { kind: 'read', type: unqualified(place.type), token: place.token, place, order };
}

/** `value` has the type of `place` already. */
export function store(
  place: TypedExpression,
  value: TypedExpression,
  order: MemoryOrder = orderOf(place),
): TypedExpression {
  return { kind: 'assign', type: unqualified(place.type), token: place.token, place, value, order };
}

export function sequence(effects: readonly TypedExpression[], result: TypedExpression): TypedExpression {
  return effects.length === 0 ? result : { kind: 'sequence', type: result.type, token: result.token, effects, result };
}

/** Evaluates `value` once, for `body` to use many times. */
export function withValue(value: TypedExpression, body: (value: TypedExpression) => TypedExpression): TypedExpression {
  if (value.kind === 'constant') return body(value);
  const variable = hiddenVariable(value.type, value.token);
  return sequence([store(variable, value)], body(read(variable)));
}

export function addressOf(context: TypingContext, place: TypedExpression, decayed = false): TypedExpression {
  const { token } = place;
  const type = context.types.pointerTo(decayed && place.type.kind === 'array' ? place.type.element : place.type);
  if (place.kind === 'member' && place.member.bitField) throw errorAt(token, 'cannot take the address of a bit-field');
  // Old definitions of `offsetof` rely on `&((struct s *)0)->member` being a constant.
  const fixed = fixedAddressOf(place);
  return fixed && !fixed.base ? constant(type, fixed.bytes, token) : { kind: 'address', type, token, place, decayed };
}

/** An address that is a constant number of bytes from the start of `base`, or from null. */
export interface FixedAddress {
  readonly base: Variable | Global | undefined;
  readonly bytes: bigint;
}

function moved(address: FixedAddress | undefined, bytes: bigint): FixedAddress | undefined {
  return address && { base: address.base, bytes: address.bytes + bytes };
}

export function fixedAddressOf(place: TypedExpression): FixedAddress | undefined {
  if (place.kind === 'entity') return { base: place.entity, bytes: 0n };
  if (place.kind === 'member') return moved(fixedAddressOf(place.record), BigInt(place.member.offset));
  return place.kind === 'dereference' ? fixedPointer(place.pointer) : undefined;
}

export function fixedPointer(pointer: TypedExpression): FixedAddress | undefined {
  if (pointer.type.kind !== 'pointer') return undefined;
  if (pointer.kind === 'constant') return { base: undefined, bytes: pointer.value };
  if (pointer.kind === 'address') return fixedAddressOf(pointer.place);
  if (pointer.kind === 'convert') return fixedPointer(pointer.operand);
  if (pointer.kind !== 'offset' || pointer.right.kind !== 'constant') return undefined;
  return moved(fixedPointer(pointer.left), pointer.right.value * BigInt(pointer.scale));
}

/** `*&x` is `x`, which can then stay out of memory. */
export function dereference(pointer: TypedExpression, token: Token): TypedExpression {
  if (pointer.type.kind !== 'pointer') throw errorAt(token, 'the operand of * or -> or [] is not a pointer');
  if (pointer.kind === 'address' && pointer.place.type === pointer.type.target) return pointer.place;
  const source = pointer.kind === 'read' && pointer.place.kind === 'entity' ? pointer.place.entity : undefined;
  const span = source?.kind === 'variable' ? source.pointee : undefined;
  return { kind: 'dereference', type: pointer.type.target, token, pointer, span };
}

export function functionType(result: CType, parameters?: readonly CType[]): FunctionType {
  return { kind: 'function', result, parameters, variadic: false };
}

/** A call whose arguments need no conversion. */
export function directCall(
  context: TypingContext,
  callee: Global,
  result: CType,
  operands: readonly TypedExpression[],
  token: Token,
): TypedExpression {
  return {
    kind: 'call',
    type: result,
    token,
    callee: addressOf(context, entity(callee, token)),
    arguments: operands,
    noReturn: false,
  };
}

export function evaluate(expression: TypedExpression): Statement {
  return { kind: 'expression', token: expression.token, expression };
}
