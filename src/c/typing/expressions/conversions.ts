import type { RealOperator } from '../../../ir/expression.js';
import { maximumOf, minimumOf } from '../../../ir/scalar.js';
import { errorAt, type Token } from '../../syntax/token.js';
import { isLvalue, type TypedExpression } from '../ast.js';
import { addressOf, constant, dereference, fixedAddressOf, hiddenVariable, read, sequence, store } from '../build.js';
import type { TypingContext } from '../context.js';
import {
  type CType,
  compatible,
  innermostElement,
  isBoolean,
  isScalar,
  scalarOf,
  sizeOf,
  unqualified,
  VOID,
} from '../types/types.js';

/** The value of a floating-point constant expression, where a JavaScript number computes it exactly. */
export function realValue(expression: TypedExpression): number | undefined {
  if (expression.kind === 'unknown') return expression.real;
  return expression.kind === 'constant' && Number.isSafeInteger(Number(expression.value))
    ? Number(expression.value)
    : undefined;
}

function roundTo(type: CType, value: number | undefined): number | undefined {
  if (value === undefined || type.kind !== 'opaque' || type.shape !== 'real') return undefined;
  if (type.name === 'double') return value;
  if (type.name === 'float') return Math.fround(value);
  // A long double is known only where a double holds it with bits to spare.
  return type.name === 'long double' && Number.isSafeInteger(value * 1024) ? value : undefined;
}

export function floating(
  type: CType,
  label: string,
  operands: readonly TypedExpression[],
  token: Token,
  value?: number,
  operator?: RealOperator,
): TypedExpression {
  const vector = [type, ...operands.map((operand) => operand.type)].some(
    (part) => part.kind === 'opaque' && part.shape === 'vector',
  );
  return {
    kind: 'unknown',
    type,
    token,
    cause: vector ? 'unmodelled' : 'floating-point',
    label,
    operands,
    real: roundTo(type, value),
    operator,
  };
}

/** The initial value of a `const` object or of a part of it, which gcc and clang accept as a constant. */
function initialValue(place: TypedExpression): TypedExpression | undefined {
  const { type } = place;
  const fixed = place.kind === 'member' && place.member.bitField ? undefined : fixedAddressOf(place);
  if (fixed?.base === undefined) return undefined;
  const offset = Number(fixed.bytes);
  const { initialiser, type: whole, kind } = fixed.base;
  const element = innermostElement(whole);
  if (
    initialiser === undefined ||
    !element.const ||
    element.volatile ||
    type.volatile ||
    initialiser.some(({ value }) => !isScalar(value.type))
  )
    return undefined;
  const found =
    initialiser.find((entry) => entry.offset === offset)?.value ?? constant(unqualified(type), 0n, place.token);
  const isConstant = kind === 'global' || found.kind === 'constant' || realValue(found) !== undefined;
  // In a union or among bit-fields, the value may lie in an entry that starts elsewhere.
  const covered = initialiser.some(
    (entry) =>
      entry.offset !== offset &&
      entry.offset < offset + (sizeOf(type) ?? 0) &&
      offset < entry.offset + (sizeOf(entry.value.type) ?? 0),
  );
  return isConstant && !covered && compatible(unqualified(found.type), unqualified(type)) ? found : undefined;
}

/** Reads an lvalue, and turns an array or a function into its address. */
export function rvalue(context: TypingContext, expression: TypedExpression): TypedExpression {
  const { type } = expression;
  if (type.kind === 'array' || type.kind === 'function') return addressOf(context, expression, true);
  if (!isLvalue(expression)) return expression;
  if (type.kind === 'void') return convert(context, addressOf(context, expression), VOID);
  return (context.constantRequired && isScalar(type) && initialValue(expression)) || read(expression);
}

/** An integer or a pointer that is zero just when `value` is. */
export function truthOf(context: TypingContext, value: TypedExpression): TypedExpression {
  const { type, token } = value;
  if (type.kind === 'integer' || type.kind === 'pointer') return value;
  if (type.kind !== 'opaque') throw errorAt(token, 'a condition must be a number or a pointer');
  const real = realValue(value);
  if (real !== undefined) return constant(context.types.int, real !== 0, token);
  return floating(context.types.boolean, `${type.name} != 0`, [value], token, undefined, 'nonzero');
}

function toBoolean(context: TypingContext, value: TypedExpression, type: CType): TypedExpression {
  const truth = truthOf(context, value);
  const { token } = value;
  if (truth.kind === 'constant') return constant(type, truth.value !== 0n, token);
  const isBit = truth.kind === 'comparison' || truth.kind === 'logical' || isBoolean(truth.type);
  const operand: TypedExpression = isBit
    ? truth
    : {
        kind: 'comparison',
        type: context.types.int,
        token,
        operator: '!=',
        left: truth,
        right: constant(truth.type, 0n, token),
      };
  return { kind: 'convert', type, token, operand };
}

function convertOpaque(value: TypedExpression, type: CType, name: string): TypedExpression {
  const real = realValue(value);
  if (type.kind === 'integer' && real !== undefined && Number.isFinite(real)) {
    const whole = BigInt(Math.trunc(real));
    if (whole >= minimumOf(scalarOf(type)) && whole <= maximumOf(scalarOf(type)))
      return constant(type, whole, value.token);
  }
  return floating(type, `convert to ${name}`, [value], value.token, real, 'convert');
}

/** GNU C casts a value to a union that has a member of its type. */
function toUnion(value: TypedExpression, type: CType): TypedExpression | undefined {
  const members = type.kind === 'record' && type.definition.union ? type.definition.layout?.members : undefined;
  if (!members?.some((member) => compatible(unqualified(member.type), value.type))) return undefined;
  const { token } = value;
  return read({
    kind: 'literal',
    type,
    token,
    variable: hiddenVariable(type, token).entity,
    initialiser: [{ offset: 0, bit: 0, value }],
  });
}

/** Converts a value as a cast or an assignment does. */
export function convert(context: TypingContext, value: TypedExpression, wanted: CType): TypedExpression {
  const type = unqualified(wanted);
  const { type: from, token } = value;
  if (type === from) return value;
  if (type.kind === 'void') return { kind: 'convert', type, token, operand: value };
  if (type.kind === 'record' && from.kind === 'record' && type.definition === from.definition) return value;
  if (!isScalar(type) || !isScalar(from)) {
    const union = toUnion(value, type);
    if (union === undefined)
      throw errorAt(token, 'cannot convert between these types; check that the file compiles with the same flags');
    return union;
  }
  if (isBoolean(type)) return toBoolean(context, value, type);
  if (type.kind === 'opaque' && from.kind === 'opaque' && type.name === from.name) return value;
  if (type.kind === 'opaque' || from.kind === 'opaque')
    return convertOpaque(value, type, type.kind === 'pointer' ? 'pointer' : type.name);
  if (value.kind === 'constant') return constant(type, value.value, token);
  return { kind: 'convert', type, token, operand: value };
}

export function promote(context: TypingContext, value: TypedExpression): TypedExpression {
  return value.type.kind === 'integer' ? convert(context, value, context.types.promote(value.type)) : value;
}

/** The type in which an argument travels when no prototype gives one. */
export function promotedArgumentType(context: TypingContext, type: CType): CType {
  if (type.kind === 'opaque') return type.name === 'float' || type.name === '__fp16' ? context.types.double : type;
  if (type.kind !== 'integer') return type;
  const promoted = context.types.promote(type);
  return promoted.name === '_BitInt' ? promoted : context.types.integer(promoted.name, promoted.signed);
}

/** The object at `pointer`, taken to have `type`. */
export function objectAt(context: TypingContext, pointer: TypedExpression, type: CType): TypedExpression {
  return dereference(convert(context, pointer, context.types.pointerTo(type)), pointer.token);
}

/** The bytes of `value`, read as `type`. */
export function reinterpret(context: TypingContext, value: TypedExpression, type: CType): TypedExpression {
  const variable = hiddenVariable(value.type, value.token);
  return sequence([store(variable, value)], read(objectAt(context, addressOf(context, variable), unqualified(type))));
}
