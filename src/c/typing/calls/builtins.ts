import type { ArithmeticOperator } from '../../../ir/expression.js';
import { VARIADIC_SLOT_BYTES } from '../../../ir/unit.js';
import { errorAt, quote, type Token } from '../../syntax/token.js';
import { type Syntax, withoutParentheses } from '../../syntax/tree.js';
import type { TypedExpression } from '../ast.js';
import {
  addressOf,
  constant,
  dereference,
  hiddenVariable,
  nothing,
  read,
  sequence,
  store,
  unmodelled,
  withValue,
} from '../build.js';
import type { TypingContext } from '../context.js';
import { modification } from '../expressions/assignments.js';
import { convert, floating, objectAt, reinterpret, rvalue } from '../expressions/conversions.js';
import { integerConstant, selectMember, typeExpression, typeValue } from '../expressions/expressions.js';
import { STRING_NAME } from '../expressions/literals.js';
import { arithmetic, binary } from '../expressions/operators.js';
import { typeOfOperand } from '../types/declarators.js';
import { type CType, compatible, isAggregate, isBoolean, unqualified, VOID } from '../types/types.js';

type Builtin = (context: TypingContext, operands: readonly Syntax[], token: Token) => TypedExpression | undefined;

const OVERFLOW = /^(?:(add|sub|mul)_overflow(_p)?|([su])(add|sub|mul)(l{0,2})_overflow)$/;
const OPERATORS: Readonly<Record<string, ArithmeticOperator>> = { add: '+', sub: '-', mul: '*' };
const FLOAT_TESTS =
  /^(isnan|isinf|isinf_sign|isfinite|finite|isnormal|signbit|fpclassify|is(greater|less)(equal)?|islessgreater|isunordered)[fl]?$/;

export function requireOperands(operands: readonly unknown[], count: number, token: Token): void {
  if (operands.length < count) throw errorAt(token, `${quote(token)} needs ${count} arguments`);
}

function values(context: TypingContext, operands: readonly Syntax[]): TypedExpression[] {
  return operands.map((operand) => typeValue(context, operand));
}

/** Every association is typed, so that the assertions in it are listed. */
const generic: Builtin = (context, [control, ...associations], token) => {
  const { type } = context.withConstantRequired(false, () => typeValue(context, control));
  let chosen: TypedExpression | undefined;
  let fallback: TypedExpression | undefined;
  for (let index = 0; index < associations.length; index += 2) {
    const [key, value] = [associations[index], typeExpression(context, associations[index + 1])];
    if (key.token.text === 'default') fallback = value;
    else if (
      compatible(
        typeOfOperand(context, key),
        context.target.clang && type.kind === 'integer'
          ? { ...type, bits: type.name === '_BitInt' ? type.bits : type.bytes * 8 }
          : type,
      )
    )
      chosen = value;
  }
  const result = chosen ?? fallback;
  if (result === undefined) throw errorAt(token, 'no association of this _Generic matches; add a default');
  return result;
};

const offsetOf: Builtin = (context, [type, designator], token) => {
  const origin = objectAt(context, constant(context.types.voidPointer, 0n, token), typeOfOperand(context, type));
  const follow = (node: Syntax): TypedExpression => {
    if (node.children.length === 0) return origin;
    const base = follow(node.children[0]);
    if (node.type === 'field_expression') return selectMember(base, node.children[1].token);
    return dereference(binary(context, '+', rvalue(context, base), typeValue(context, node.children[1]), token), token);
  };
  return convert(context, addressOf(context, follow(designator)), context.types.size);
};

/** Whether a value is constant depends on the optimiser, so either answer is possible unless one is needed now. */
const isConstant: Builtin = (context, [operand], token) => {
  const { int, boolean } = context.types;
  const value = context.withConstantRequired(false, () => typeValue(context, operand));
  const known =
    value.kind === 'constant' ||
    (value.kind === 'unknown' && value.real !== undefined) ||
    stringLength(value) !== undefined;
  if (known || context.constantRequired) return constant(int, known, token);
  return convert(context, unmodelled(boolean, '__builtin_constant_p', [], token), int);
};

function stringLength(value: TypedExpression): number | undefined {
  if (value.kind === 'convert') return stringLength(value.operand);
  const global = value.kind === 'address' && value.place.kind === 'entity' ? value.place.entity : undefined;
  if (global?.name !== STRING_NAME || global.initialiser === undefined) return undefined;
  const end = global.initialiser.findIndex((unit) => unit.value.kind === 'constant' && unit.value.value === 0n);
  return end < 0 ? global.initialiser.length : end;
}

/** The pointer to the next argument, with which every `va_list` starts. */
function cursorOf(context: TypingContext, node: Syntax): TypedExpression {
  const list = typeExpression(context, node);
  const { types, target } = context;
  if (target.vaList.shape === 'pointer') return list;
  return objectAt(
    context,
    target.vaList.shape === 'array' ? rvalue(context, list) : addressOf(context, list),
    types.pointerTo(types.char),
  );
}

const nextArgument: Builtin = (context, [list, operand], token) => {
  const type = unqualified(typeOfOperand(context, operand));
  const slot = modification(
    context,
    '+',
    cursorOf(context, list),
    constant(context.types.int, VARIADIC_SLOT_BYTES, token),
    'old',
    token,
  );
  return read(
    objectAt(context, isAggregate(type) ? read(objectAt(context, slot, context.types.voidPointer)) : slot, type),
  );
};

const startArguments: Builtin = (context, [list], token) => {
  const cursor = cursorOf(context, list);
  return convert(context, store(cursor, { kind: 'variadic-area', type: unqualified(cursor.type), token }), VOID);
};

/** Computes in a type that holds every result, and compares with what fits. */
function overflow(
  context: TypingContext,
  name: string,
  operands: readonly Syntax[],
  token: Token,
): TypedExpression | undefined {
  const match = OVERFLOW.exec(name);
  if (match === null) return undefined;
  requireOperands(operands, 3, token);
  const [, anyType, predicate, sign, oneType, longs] = match;
  const { types } = context;
  const fixed = sign && types.integer((['int', 'long', 'long long'] as const)[longs.length], sign === 's');
  const [a, b, third] = values(context, operands);
  const [left, right] = [a, b].map((value) => (fixed ? convert(context, value, fixed) : value));
  const place = predicate ? hiddenVariable(third.type, token) : dereference(third, token);
  const bits = (type: CType): number => (type.kind === 'integer' ? type.bits : 0);
  const needed = Math.max(bits(left.type) + bits(right.type), bits(place.type)) + 2;
  const wide = types.bitInteger(Math.ceil(needed / 64) * 64, true);
  const exact = arithmetic(
    OPERATORS[anyType ?? oneType],
    convert(context, left, wide),
    convert(context, right, wide),
    true,
    token,
  );
  const result = withValue(exact, (value) => {
    const fitted = convert(context, value, place.type);
    const differs = binary(context, '!=', convert(context, fitted, wide), value, token);
    return predicate && third.kind === 'constant'
      ? differs
      : sequence([predicate ? third : store(place, fitted)], differs);
  });
  return convert(context, result, types.boolean);
}

const firstOperand =
  (type: (context: TypingContext) => CType): Builtin =>
  (context, operands) => {
    const [first, ...hints] = values(context, operands);
    const result = convert(context, first, type(context));
    return hints.every((hint) => hint.kind === 'constant' || hint.kind === 'unknown')
      ? result
      : withValue(result, (held) => sequence(hints, held));
  };

const TYPE_CLASSES = { void: 0, integer: 1, pointer: 5, function: 5, array: 5, opaque: 8, record: 12 } as const;

const classifyType: Builtin = (context, [operand], token) => {
  const { type } = typeValue(context, operand);
  const special =
    (type.kind === 'opaque' && type.shape === 'complex') || (type.kind === 'record' && type.definition.union);
  return constant(
    context.types.int,
    isBoolean(type) && context.target.clang ? 4 : TYPE_CLASSES[type.kind] + Number(special),
    token,
  );
};

const vectorOf =
  (type: (context: TypingContext, operands: readonly Syntax[], first: TypedExpression) => CType): Builtin =>
  (context, operands, token) => {
    const inputs = values(
      context,
      operands.filter((operand) => operand.type !== 'alignof_expression'),
    );
    return unmodelled(type(context, operands, inputs[0]), token.text, inputs, token);
  };

/** Each builtin that is lowered here, with the number of operands that it needs. */
const BUILTINS: ReadonlyMap<string, readonly [number, Builtin]> = new Map<string, readonly [number, Builtin]>([
  ['offsetof', [2, offsetOf]],
  ['constant_p', [1, isConstant]],
  ['classify_type', [1, classifyType]],
  ['expect', [1, firstOperand(({ types }) => types.integer('long', true))]],
  ['expect_with_probability', [1, firstOperand(({ types }) => types.integer('long', true))]],
  ['unpredictable', [1, firstOperand(({ types }) => types.integer('long', true))]],
  ['assume_aligned', [1, firstOperand(({ types }) => types.voidPointer)]],
  ['speculation_safe_value', [1, (context, [value]) => typeValue(context, value)]],
  ['addressof', [1, (context, [place]) => addressOf(context, typeExpression(context, place))]],
  ['unreachable', [0, (_, __, token) => ({ kind: 'stop', type: VOID, token })]],
  ['assume', [0, (_, __, token) => nothing(token)]],
  ['prefetch', [1, (context, operands, token) => sequence(values(context, operands), nothing(token))]],
  ['va_start', [1, startArguments]],
  ['c23_va_start', [1, startArguments]],
  ['va_arg', [2, nextArgument]],
  [
    'va_copy',
    [2, (context, [to, from]) => convert(context, store(cursorOf(context, to), read(cursorOf(context, from))), VOID)],
  ],
  ['va_end', [1, (context, [list], token) => sequence([typeValue(context, list)], nothing(token))]],
  ['object_size', [2, (context, _, token) => unmodelled(context.types.size, token.text, [], token)]],
  ['dynamic_object_size', [2, (context, _, token) => unmodelled(context.types.size, token.text, [], token)]],
  ['LINE', [0, (context, _, token) => constant(context.types.int, token.line.position.line, token)]],
  [
    'bit_cast',
    [2, (context, [type, value]) => reinterpret(context, typeValue(context, value), typeOfOperand(context, type))],
  ],
  ['shuffle', [2, vectorOf((_, __, first) => first.type)]],
  ['shufflevector', [2, vectorOf((_, __, first) => first.type)]],
  ['convertvector', [2, vectorOf((context, operands) => typeOfOperand(context, operands[1]))]],
  ['complex', [2, vectorOf(({ types }, _, { type }) => types.complex(type.kind === 'opaque' ? type : types.double))]],
  [
    'types_compatible_p',
    [
      2,
      (context, operands, token) => {
        const [a, b] = operands.map((operand) => withoutQualifiers(typeOfOperand(context, operand)));
        return constant(context.types.int, compatible(a, b), token);
      },
    ],
  ],
  [
    'choose_expr',
    [
      3,
      (context, [test, ...arms]) =>
        arms.map((arm) => typeExpression(context, arm))[integerConstant(context, test).value === 0n ? 1 : 0],
    ],
  ],
  [
    'strlen',
    [
      1,
      (context, [operand], token) => {
        const length =
          withoutParentheses(operand).token.kind === 'string' ? stringLength(typeValue(context, operand)) : undefined;
        return length === undefined ? undefined : constant(context.types.size, length, token);
      },
    ],
  ],
]);

function withoutQualifiers(type: CType): CType {
  return type.kind === 'array' ? { ...type, element: withoutQualifiers(type.element) } : unqualified(type);
}

/** Bit counts of constants appear in array sizes and enumerators. */
function foldBitCount(
  context: TypingContext,
  name: string,
  operands: readonly Syntax[],
  token: Token,
): TypedExpression | undefined {
  const match = /^(clz|ctz|popcount|ffs)(l{0,2})$/.exec(name);
  if (match === null || !context.constantRequired || operands.length !== 1) return undefined;
  const { bits } = context.types.integer((['int', 'long', 'long long'] as const)[match[2].length], false);
  const value = typeValue(context, operands[0]);
  if (value.kind !== 'constant') return unmodelled(context.types.int, token.text, [value], token);
  const digits = BigInt.asUintN(bits, value.value).toString(2).padStart(bits, '0');
  const trailing = bits - 1 - digits.lastIndexOf('1');
  const counts: Readonly<Record<string, number>> = {
    clz: `${digits}1`.indexOf('1'),
    ctz: trailing,
    popcount: digits.split('1').length - 1,
    ffs: (trailing + 1) % (bits + 1),
  };
  return constant(context.types.int, counts[match[1]], token);
}

/** Types a call of `_Generic` or of a builtin that is no function, if `token` names one. */
export function typeBuiltin(
  context: TypingContext,
  token: Token,
  operands: readonly Syntax[],
): TypedExpression | undefined {
  if (token.text === '_Generic') return generic(context, operands, token);
  if (!token.text.startsWith('__builtin_')) return undefined;
  const name = token.text.slice('__builtin_'.length);
  const [count, builtin] = BUILTINS.get(name) ?? [0];
  requireOperands(operands, count, token);
  if (builtin !== undefined) return builtin(context, operands, token);
  if (FLOAT_TESTS.test(name)) return floating(context.types.int, name, values(context, operands), token);
  const special = /^(?:inf|huge_val|nans?)(f|l|)$/.exec(name);
  if (special !== null) {
    const type = context.types.real({ f: 'float', l: 'long double' }[special[1]] ?? 'double');
    return floating(type, name, [], token, name.startsWith('nan') ? Number.NaN : Number.POSITIVE_INFINITY);
  }
  return overflow(context, name, operands, token) ?? foldBitCount(context, name, operands, token);
}
