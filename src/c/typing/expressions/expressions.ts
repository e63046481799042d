import { errorAt, quote, type Token } from '../../syntax/token.js';
import { misparsed, noteOf, type Syntax, withoutParentheses } from '../../syntax/tree.js';
import { type ExpressionOf, isLvalue, type TypedExpression } from '../ast.js';
import { addressOf, constant, dereference, entity, evaluate, hiddenVariable, sequence, withValue } from '../build.js';
import { addressOfAssertion, guardFailure } from '../calls/assertions.js';
import { typeCall } from '../calls/calls.js';
import type { TypingContext } from '../context.js';
import { initialise } from '../initialisers.js';
import { labelAddress } from '../labels.js';
import { statementExpression } from '../statements.js';
import { typeName, typeOfOperand } from '../types/declarators.js';
import { alignmentOf, type CType, findMember, isVector, qualified } from '../types/types.js';
import { assignment, modification } from './assignments.js';
import { convert, floating, objectAt, rvalue } from './conversions.js';
import { characterLiteral, numberLiteral, stringLiteral } from './literals.js';
import { binary, conditional, logical, sizeExpression, unary } from './operators.js';

const FUNCTION_NAMES = new Set(['__func__', '__FUNCTION__', '__PRETTY_FUNCTION__']);

function name(context: TypingContext, token: Token): TypedExpression {
  const binding = context.scopes.lookUp(token.text);
  switch (binding?.kind) {
    case undefined:
      if (FUNCTION_NAMES.has(token.text))
        return stringLiteral(context, [{ ...token, kind: 'string', text: `"${context.function?.name ?? ''}"` }]);
      throw errorAt(
        token,
        `${quote(token)} is not declared; include the header that declares it, or pass the flags that the build uses`,
      );
    case 'type':
      throw misparsed(token);
    case 'enumerator':
      if (binding.system && !token.line.system) context.systemEnumerators.set(token.text, binding.value);
      return constant(binding.type, binding.value, token);
    case 'variable':
    case 'global':
      context.function?.mentioned?.add(binding);
      return entity(binding, token);
  }
}

function leaf(context: TypingContext, node: Syntax): TypedExpression {
  const { token } = node;
  switch (token.kind) {
    case 'name': {
      const named = name(context, token);
      return addressOfAssertion(context, named) ?? named;
    }
    case 'number':
      return numberLiteral(context, token);
    case 'character':
      return characterLiteral(context, token);
    case 'string':
      return stringLiteral(context, noteOf(node, 'strings').tokens);
    case 'none':
      // The missing condition of a `for`.
      return constant(context.types.int, 1n, token);
    default:
      throw misparsed(token);
  }
}

export function selectMember(base: TypedExpression, token: Token): TypedExpression {
  const path = base.type.kind === 'record' ? findMember(base.type.definition, token.text) : undefined;
  if (path === undefined)
    throw errorAt(token, `there is no member ${quote(token)}; check that the file compiles with the same flags`);
  return path.reduce<TypedExpression>((record, member) => {
    const definition = record.type.kind === 'record' ? record.type.definition : undefined;
    const sized = member.type.kind === 'array' && Boolean(member.type.length);
    const bounded = sized && !inUnion(record) && definition?.layout?.members.at(-1) !== member;
    // C leaves a member of an atomic struct undefined, and gcc accesses it atomically.
    const atomic = record.type.atomic && !member.bitField;
    const type = qualified(member.type, { const: record.type.const, volatile: record.type.volatile, atomic });
    return { kind: 'member', type, token, record, member, bounded };
  }, base);
}

function inUnion(record: TypedExpression): boolean {
  return (
    (record.type.kind === 'record' && record.type.definition.union) ||
    (record.kind === 'member' && inUnion(record.record))
  );
}

/** One lane of a vector, or one half of a complex number. */
function component(
  context: TypingContext,
  whole: TypedExpression,
  element: CType,
  index: TypedExpression,
  token: Token,
): TypedExpression {
  if (!isLvalue(whole)) return floating(element, 'component', [whole, index], token);
  const first = objectAt(context, addressOf(context, whole), qualified(element, whole.type));
  return dereference(binary(context, '+', addressOf(context, first), index, token), token);
}

function subscript(context: TypingContext, { children, token }: Syntax): TypedExpression {
  const base = typeExpression(context, children[0]);
  const index = typeValue(context, children[1]);
  if (base.type.kind === 'opaque' && base.type.element && isVector(base.type))
    return component(context, base, base.type.element, index, token);
  return dereference(binary(context, '+', rvalue(context, base), index, token), token);
}

function step(context: TypingContext, place: TypedExpression, yields: 'old' | 'new', token: Token): TypedExpression {
  return modification(context, token.text[0], place, constant(context.types.int, 1n, token), yields, token);
}

function postfix(context: TypingContext, { children, token }: Syntax): TypedExpression {
  const operand = typeExpression(context, children[0]);
  if (token.kind === 'none') return operand;
  if (token.text === '++' || token.text === '--') return step(context, operand, 'old', token);
  return selectMember(token.text === '->' ? dereference(rvalue(context, operand), token) : operand, children[1].token);
}

function alignment(context: TypingContext, node: Syntax, token: Token): number {
  if (node.type === 'alignof_expression') {
    const type = typeOfOperand(context, node);
    return token.text === '_Alignof' ? alignmentOf(type) : context.types.preferredAlignment(type);
  }
  const operand = typeExpression(context, node);
  if (operand.kind === 'member') return operand.member.alignment;
  return (operand.kind === 'entity' && operand.entity.aligned) || context.types.preferredAlignment(operand.type);
}

function complexPart(context: TypingContext, operand: TypedExpression, token: Token): TypedExpression {
  const { type } = operand;
  const imaginary = token.text === '__imag__';
  if (type.kind === 'opaque' && type.element)
    return component(context, operand, type.element, constant(context.types.int, imaginary, token), token);
  return imaginary
    ? sequence([rvalue(context, operand)], convert(context, constant(context.types.int, 0n, token), type))
    : operand;
}

function prefix(context: TypingContext, { children: [operand], token }: Syntax): TypedExpression {
  switch (token.text) {
    case '*':
      return dereference(typeValue(context, operand), token);
    case '&': {
      const place = typeExpression(context, operand);
      if (!isLvalue(place))
        throw errorAt(token, 'the operand of & has no address; check that the file compiles with the same flags');
      return addressOf(context, place);
    }
    case '&&':
      return labelAddress(context, operand.token);
    case '++':
    case '--':
      return step(context, typeExpression(context, operand), 'new', token);
    case 'sizeof': {
      const [type, lengths] = context.withLengths(() => typeOfOperand(context, operand));
      const size = sizeExpression(context, type, token);
      return size.kind === 'constant' ? size : sequence(lengths, size);
    }
    case '_Alignof':
    case '__alignof__':
      return constant(context.types.size, context.withLengths(() => alignment(context, operand, token))[0], token);
    case '__real__':
    case '__imag__':
      return complexPart(context, typeExpression(context, operand), token);
    default:
      return unary(context, token.text, typeValue(context, operand), token);
  }
}

function binaryExpression(context: TypingContext, { children, token }: Syntax): TypedExpression {
  const operator = token.text;
  if (operator !== '&&' && operator !== '||')
    return binary(context, operator, typeValue(context, children[0]), typeValue(context, children[1]), token);
  const operands = children.map((child) => typeValue(context, child));
  if (children.length > 2) return logical(context, operator, operands, token);
  const [first, second] = operands;
  const guarded = guardFailure(
    context,
    first,
    children[0],
    operator === '&&' ? evaluate(second) : undefined,
    operator === '||' ? evaluate(second) : undefined,
  );
  return logical(context, operator, [guarded, second], token);
}

function conditionalExpression(context: TypingContext, { children, token }: Syntax): TypedExpression {
  const test = typeValue(context, children[0]);
  const first = typeValue(context, children[1]);
  if (children.length === 2) return withValue(test, (value) => conditional(context, value, value, first, token));
  const second = typeValue(context, children[2]);
  return conditional(
    context,
    guardFailure(context, test, children[0], evaluate(first), evaluate(second)),
    first,
    second,
    token,
  );
}

function commaExpression(context: TypingContext, node: Syntax): TypedExpression {
  const effects: TypedExpression[] = [];
  let rest = node;
  for (; rest.type === 'comma_expression'; rest = rest.children[1]) effects.push(typeValue(context, rest.children[0]));
  return sequence(effects, typeValue(context, rest));
}

function compoundLiteral(context: TypingContext, { children, token }: Syntax): TypedExpression {
  const [declared, lengths] = context.withLengths(() => typeName(context, children[0]));
  const { type, initialiser } = initialise(context, declared, children[1]);
  const variable = hiddenVariable(type, token).entity;
  const literal: TypedExpression = { kind: 'literal', type, token, variable, initialiser };
  return lengths.length === 0 ? literal : dereference(sequence(lengths, addressOf(context, literal)), token);
}

function castExpression(context: TypingContext, { children }: Syntax): TypedExpression {
  const [type, lengths] = context.withLengths(() => typeName(context, children[0]));
  return sequence(lengths, convert(context, typeValue(context, children[1]), type));
}

function assignmentExpression(context: TypingContext, { children, token }: Syntax): TypedExpression {
  const place = typeExpression(context, children[0]);
  const value = typeValue(context, children[1]);
  if (token.text === '=') return assignment(context, place, value, token);
  return modification(context, token.text.slice(0, -1), place, value, 'new', token);
}

const RULES: ReadonlyMap<string, (context: TypingContext, node: Syntax) => TypedExpression> = new Map([
  ['identifier', leaf],
  ['number_literal', leaf],
  ['subscript_expression', subscript],
  ['field_expression', postfix],
  ['call_expression', (context, node) => typeCall(context, node)],
  ['pointer_expression', prefix],
  ['cast_expression', castExpression],
  ['compound_literal_expression', compoundLiteral],
  ['binary_expression', binaryExpression],
  ['conditional_expression', conditionalExpression],
  ['assignment_expression', assignmentExpression],
  ['comma_expression', commaExpression],
  ['parenthesized_expression', (context, node) => statementExpression(context, node.children[0])],
]);

/** Types an expression, and leaves an lvalue as it is. */
export function typeExpression(context: TypingContext, syntax: Syntax): TypedExpression {
  const node = withoutParentheses(syntax);
  const rule = RULES.get(node.type);
  if (rule === undefined) throw misparsed(node.token);
  const expression = rule(context, node);
  if (isLvalue(expression)) expression.span ??= { first: node.first, last: node.last };
  return expression;
}

export function typeValue(context: TypingContext, node: Syntax): TypedExpression {
  return rvalue(context, typeExpression(context, node));
}

/** The function that a call names directly, which does not count as taking its address. */
export function typeCallee(context: TypingContext, node: Syntax): TypedExpression {
  const inner = withoutParentheses(node);
  return inner.token.kind === 'name' && inner.children.length === 0
    ? rvalue(context, name(context, inner.token))
    : typeValue(context, inner);
}

export function integerConstant(context: TypingContext, node: Syntax): ExpressionOf<'constant'> {
  const value = context.withConstantRequired(true, () => typeValue(context, node));
  if (value.kind !== 'constant')
    throw errorAt(node.first, 'cannot compute this constant expression; write it with integer constants');
  return value;
}
