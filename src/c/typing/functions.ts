import { errorAt, type Token } from '../syntax/token.js';
import { misparsed, type Syntax } from '../syntax/tree.js';
import type { FunctionDefinition, Global, Statement, TypedExpression, Variable } from './ast.js';
import { addressOf, directCall, entity, evaluate, nothing, read, store, unmodelled } from './build.js';
import type { OpenFunction, TypingContext } from './context.js';
import { declareLinked } from './declarations.js';
import { convert, objectAt, promotedArgumentType } from './expressions/conversions.js';
import { conditional } from './expressions/operators.js';
import { requireDefined } from './labels.js';
import { typeBlock } from './statements.js';
import { adjustParameter, type Declared, declared, type ParameterList, specified } from './types/declarators.js';
import { type CType, compatible, type FunctionType, passedAs, unqualified, VOID } from './types/types.js';

/** A K&R parameter is an `int` unless one of the declarations before the body says otherwise. */
function oldStyleParameters(
  context: TypingContext,
  names: readonly Token[],
  declarations: Syntax | undefined,
): Variable[] {
  const variables = new Map<string, Variable>(
    names.map(({ text }) => [text, { kind: 'variable', name: text, type: context.types.int }]),
  );
  for (const [name, variable] of variables) context.scopes.declare(name, variable);
  for (const [head, ...declarators] of declarations?.children.map((node) => node.children) ?? []) {
    const specifiers = specified(context, head);
    for (const { name, type } of declarators.map((declarator) => declared(context, specifiers, declarator))) {
      const variable = variables.get(name.text);
      if (variable !== undefined) variable.type = adjustParameter(context, type);
    }
  }
  return [...variables.values()];
}

/** Gives a parameter its value from an argument that arrives in another type. */
function receive(context: TypingContext, variable: Variable, passed: CType, token: Token): [Variable, Statement[]] {
  if (compatible(unqualified(variable.type), unqualified(passed))) return [variable, []];
  const argument: Variable = { kind: 'variable', name: '', type: unqualified(passed) };
  const value = read(entity(argument, token));
  const place = entity(variable, token);
  const assignment =
    variable.type.kind === 'record'
      ? store(objectAt(context, addressOf(context, place), argument.type), value)
      : store(place, convert(context, value, variable.type));
  return [argument, [evaluate(assignment)]];
}

function definitionOf(
  context: TypingContext,
  type: FunctionType,
  { name, note }: Declared,
  list: ParameterList,
  body: Syntax,
): Omit<FunctionDefinition, 'addressedLabels'> {
  const { oldStyle } = list;
  const [variables, lengths] = oldStyle
    ? context.withLengths(() => oldStyleParameters(context, oldStyle, note?.oldStyleDeclarations))
    : [list.variables, list.lengths];
  const received = variables.map((variable, index) => {
    const passed = oldStyle
      ? (type.parameters?.[index] ?? promotedArgumentType(context, variable.type))
      : variable.type;
    return receive(context, variable, passedAs(passed), name);
  });
  const statements = [...received.flatMap(([, setUp]) => setUp), ...lengths.map(evaluate), typeBlock(context, body)];
  return {
    parameters: received.map(([variable]) => variable),
    statement: { kind: 'block', token: name, statements },
    end: body.last,
  };
}

function typeBody(
  context: TypingContext,
  type: CType,
  declaration: Declared,
  body: Syntax,
  mentioned?: Set<Variable | Global>,
): FunctionDefinition {
  const { name, parameters } = declaration;
  if (type.kind !== 'function' || parameters === undefined) throw misparsed(name);
  const outer = context.function;
  const open: OpenFunction = {
    name: name.text,
    result: type.result,
    labelScopes: [new Map()],
    addressedLabels: [],
    mentioned,
    cleanups: undefined,
    breakTarget: undefined,
    continueTarget: undefined,
    openSwitch: undefined,
  };
  context.function = open;
  const definition = context.scopes.within(
    () => definitionOf(context, type, declaration, parameters, body),
    parameters.names,
  );
  context.function = outer;
  const leaving = [...open.labelScopes[0].values()].find((label) => !label.defined);
  if (outer && leaving)
    throw errorAt(leaving.token, 'a goto out of a nested function is not supported; return a status instead');
  requireDefined(open.labelScopes[0]);
  return { ...definition, addressedLabels: open.addressedLabels };
}

/**
 * A nested function becomes a function without a body that is handed all that its body mentions, here and at each
 * call. Each assertion inside it may fail here, for an unknown reason.
 */
function nestedFunction(context: TypingContext, declaration: Declared, body: Syntax): Statement[] {
  const { name, type } = declaration;
  const global = context.addGlobal({
    name: `nested function ${name.text}`,
    type,
    token: name,
    internal: false,
    system: false,
  });
  context.scopes.declare(name.text, global);
  const mentioned = new Set<Variable | Global>();
  const firstAssertion = context.assertions.length;
  typeBody(context, type, declaration, body, mentioned);
  const outside = [...mentioned].filter(
    (named) => named.kind === 'global' || context.scopes.lookUp(named.name) === named,
  );
  for (const named of outside) context.function?.mentioned?.add(named);
  global.captures = outside.map((named) => addressOf(context, entity(named, name)));
  const assertions = context.assertions.slice(firstAssertion).flatMap((site): TypedExpression[] => {
    const { token } = site;
    const holds = unmodelled(context.types.int, 'nested function', [], token);
    const fail: TypedExpression = { kind: 'fail', type: VOID, token, site, aborts: false };
    return [{ kind: 'check', type: VOID, token, site }, conditional(context, holds, nothing(token), fail, token)];
  });
  return [...assertions, directCall(context, global, VOID, global.captures, name)].map(evaluate);
}

/** Defines a function. For a nested one, returns what stands in its place. */
export function typeFunctionDefinition(context: TypingContext, node: Syntax): Statement[] {
  const [head, declarator, body] = node.children;
  const specifiers = specified(context, head);
  const declaration = declared(context, specifiers, declarator);
  if (context.function !== undefined) return nestedFunction(context, declaration, body);
  const global = declareLinked(context, specifiers, declaration, true);
  global.token = declaration.name;
  global.body = typeBody(context, global.type, declaration, body);
  return [];
}
