import { errorAt, type Token } from '../../syntax/token.js';
import { type Syntax, withoutParentheses } from '../../syntax/tree.js';
import type { Global, TypedExpression } from '../ast.js';
import { addressOf, entity, functionType, read, sequence, store, withValue } from '../build.js';
import type { TypingContext } from '../context.js';
import { convert, objectAt, promotedArgumentType } from '../expressions/conversions.js';
import { typeCallee, typeValue } from '../expressions/expressions.js';
import { type CType, compatible, isVector, passedAs, sizeOf, unqualified } from '../types/types.js';
import { roleOf, typeAssertion } from './assertions.js';
import { typeAtomicBuiltin } from './atomics.js';
import { typeBuiltin } from './builtins.js';
import { libraryPrototype } from './library-prototypes.js';

const BUILTIN_PREFIX = '__builtin_';

function pass(context: TypingContext, value: TypedExpression, parameter: CType | undefined): TypedExpression {
  if (parameter === undefined) return convert(context, value, promotedArgumentType(context, value.type));
  const passed = passedAs(parameter);
  const wrapped =
    passed !== parameter && value.type.kind === 'record' ? value.type.definition.layout?.members[0] : undefined;
  if (wrapped === undefined) return convert(context, value, passed);
  const place: TypedExpression = {
    kind: 'member',
    type: passed,
    token: value.token,
    record: value,
    member: wrapped,
    bounded: false,
  };
  return { kind: 'read', type: passed, token: value.token, place, order: 'plain' };
}

/** A `memcpy` of one whole struct onto another of its type is an assignment, whose members can be followed. */
function asAssignment(
  context: TypingContext,
  [to, from, size]: readonly TypedExpression[],
): TypedExpression | undefined {
  if (to?.type.kind !== 'pointer' || from?.type.kind !== 'pointer' || size?.kind !== 'constant') return undefined;
  const type = unqualified(to.type.target);
  if (type.kind !== 'record' || !compatible(type, unqualified(from.type.target))) return undefined;
  if (sizeOf(type) !== Number(size.value)) return undefined;
  return withValue(to, (pointer) => {
    const copy = store(objectAt(context, pointer, type), read(objectAt(context, from, type), 'plain'), 'plain');
    return sequence([copy], pointer);
  });
}

export function callFunction(
  context: TypingContext,
  callee: TypedExpression,
  values: readonly TypedExpression[],
  token: Token,
): TypedExpression {
  const type = callee.type.kind === 'pointer' ? callee.type.target : undefined;
  if (type?.kind !== 'function')
    throw errorAt(token, 'this is not a function; check that the file compiles with the same flags');
  const named = callee.kind === 'address' && callee.place.kind === 'entity' ? callee.place.entity : undefined;
  const global = named?.kind === 'global' ? named : undefined;
  const assignment = global?.system && global.name === 'memcpy' ? asAssignment(context, values) : undefined;
  if (assignment) return convert(context, assignment, type.result);
  const operands = values.map((value, index) => pass(context, value, type.parameters?.[index]));
  const noReturn = Boolean(global?.noReturn || type.noReturn);
  return {
    kind: 'call',
    type: type.result,
    token,
    callee,
    arguments: [...operands, ...(global?.captures ?? [])],
    noReturn,
    rightToLeft: context.facts.passesRightToLeft,
  };
}

/** A builtin that is not lowered here is the system's function of the same name. */
function builtinFunction(context: TypingContext, token: Token, values: readonly TypedExpression[]): TypedExpression {
  const name = token.text.slice(BUILTIN_PREFIX.length);
  const declared = context.linked.get(name);
  if (declared?.type.kind === 'function' && declared.system) return addressOf(context, entity(declared, token));
  // An unknown result gets the widest type that it could have, so that no range is invented for it.
  const guessed =
    (values.find((value) => isVector(value.type)) ?? values.find((value) => value.type.kind === 'opaque'))?.type ??
    (name === 'tgmath' ? context.types.double : undefined) ??
    context.types.integer('long long', true);
  const type = libraryPrototype(context, name) ?? functionType(guessed);
  return addressOf(context, { ...entity(context.systemFunction(name, type, token), token), type });
}

/** As in C89, a call declares an unknown name. Compilers then use the prototype that they know for it, if any. */
function declareImplicitly(context: TypingContext, token: Token): void {
  const name = token.text;
  const type = libraryPrototype(context, name) ?? functionType(context.types.int);
  const global: Global =
    context.linked.get(name) ?? context.addGlobal({ name, type, token, internal: false, system: false });
  context.linked.set(name, global);
  context.scopes.declare(name, global);
}

export function typeCall(context: TypingContext, node: Syntax): TypedExpression {
  const callee = withoutParentheses(node.children[0]);
  const operands = node.children[1].children;
  const { token } = callee;
  const values = (): TypedExpression[] => operands.map((operand) => typeValue(context, operand));
  if (callee.children.length === 0 && (token.kind === 'name' || token.text === '_Generic')) {
    const role = roleOf(context, token.text);
    if (role !== undefined) return typeAssertion(context, role, node, token);
    const special =
      token.text[0] === '_'
        ? (typeBuiltin(context, token, operands) ?? typeAtomicBuiltin(context, token, operands))
        : undefined;
    if (special !== undefined) return special;
    if (token.text.startsWith(BUILTIN_PREFIX)) {
      const typed = values();
      return callFunction(context, builtinFunction(context, token, typed), typed, token);
    }
    if (context.scopes.lookUp(token.text) === undefined) declareImplicitly(context, token);
  }
  return callFunction(context, typeCallee(context, callee), values(), node.first);
}
