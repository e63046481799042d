import { decodeBytes } from '../../decode.js';
import { QUOTED_TOKENS } from '../../limits.js';
import { ASSERT_MARKER } from '../../preprocessed.js';
import { SourceError } from '../../source-error.js';
import { HIDDEN_TEXT, spell, type Token, type TokenSpan } from '../../syntax/token.js';
import { noteOf, type Syntax, withoutParentheses } from '../../syntax/tree.js';
import type {
  ExpressionOf,
  FunctionDefinition,
  Label,
  Statement,
  TypedAssertion,
  TypedExpression,
  Variable,
} from '../ast.js';
import { entity, evaluate, nothing, read, sequence, unmodelled, withValue } from '../build.js';
import type { TypingContext } from '../context.js';
import { convert } from '../expressions/conversions.js';
import { typeValue } from '../expressions/expressions.js';
import { bytesOf } from '../expressions/literals.js';
import { conditional } from '../expressions/operators.js';
import { type CType, type FunctionType, isScalar, VOID } from '../types/types.js';

/** `assert` checks and then assumes. A call of an `error` function is itself the failure. */
export type Role = 'assert' | 'check' | 'assume' | 'error';

const BUILT_IN_ROLES: ReadonlyMap<string, Role> = new Map([
  [ASSERT_MARKER, 'assert'],
  ['__VERIFIER_assume', 'assume'],
  ...['__assert_fail', '__assert_rtn', '_assert', '_wassert', '__assert_func', 'reach_error', '__VERIFIER_error'].map(
    (name) => [name, 'error'] as const,
  ),
]);

/** The role that the options or a convention give to the function `name`. */
export function namedRole({ options, linked }: TypingContext, name: string): Role | undefined {
  if (options.assertFunctions.includes(name)) return 'assert';
  if (options.checkFunctions.includes(name)) return 'check';
  if (options.assumeFunctions.includes(name)) return 'assume';
  if (options.errorFunctions.includes(name)) return 'error';
  // The `_assert` of Windows takes a message. A project's own, which takes the condition, fails only sometimes.
  const type = name === '_assert' ? linked.get(name)?.type : undefined;
  return type?.kind === 'function' && type.parameters?.[0]?.kind === 'integer' ? undefined : BUILT_IN_ROLES.get(name);
}

/** The role of a call of `name` here. A variable of that name has none, and nor has an `assert` that the unit defines. */
export function roleOf(context: TypingContext, name: string): Role | undefined {
  const role = namedRole(context, name) ?? (name === 'assert' && !context.facts.definesAssert ? 'assert' : undefined);
  if (role === undefined) return undefined;
  const binding = context.scopes.lookUp(name);
  return binding === undefined || (binding.kind === 'global' && binding.type.kind === 'function') ? role : undefined;
}

/** Lists an assertion, unless it is in the body of a function whose calls are the assertions. */
function addSite(
  context: TypingContext,
  token: Token,
  condition: string,
  spelling?: string,
): TypedAssertion | undefined {
  const name = context.function?.name ?? '';
  if (namedRole(context, name) !== undefined) return undefined;
  const site = { token, function: name, condition: token.line.quotable ? condition : HIDDEN_TEXT, spelling };
  context.assertions.push(site);
  return site;
}

function textOf(context: TypingContext, span: TokenSpan): string {
  return spell(context.tokens, span, QUOTED_TOKENS);
}

function stop(token: Token): TypedExpression {
  return { kind: 'stop', type: VOID, token };
}

/** `others` are the call's further arguments, which are evaluated after the condition. */
function test(
  context: TypingContext,
  role: Role,
  site: TypedAssertion | undefined,
  [condition, ...others]: readonly TypedExpression[],
  token: Token,
): TypedExpression {
  if (role === 'error' || condition === undefined) {
    const operands = condition === undefined ? [] : [condition, ...others];
    return site ? { kind: 'failure', type: VOID, token, site, operands } : sequence(operands, stop(token));
  }
  const aborts = role !== 'check';
  const otherwise: TypedExpression = site
    ? { kind: 'fail', type: VOID, token, site, aborts }
    : aborts
      ? stop(token)
      : nothing(token);
  const effects = others.filter((other) => !isInert(other));
  const value = effects.length === 0 ? condition : withValue(condition, (held) => sequence(effects, held));
  const choice = conditional(context, value, nothing(token), otherwise, token);
  return site ? sequence([{ kind: 'check', type: VOID, token, site }], choice) : choice;
}

function isInert(value: TypedExpression): boolean {
  if (value.kind === 'convert') return isInert(value.operand);
  return value.kind === 'constant' || (value.kind === 'address' && value.place.kind === 'entity');
}

/** Under NDEBUG a condition may name things that are not declared. It then has any value. */
function tolerantValue(context: TypingContext, node: Syntax): TypedExpression {
  const open = context.function;
  try {
    return typeValue(context, node);
  } catch (error) {
    if (!(error instanceof SourceError) || !context.facts.definesNdebug || context.function !== open) throw error;
    return unmodelled(context.types.int, 'a condition that does not compile under NDEBUG', [], node.token);
  }
}

function assertMacro(context: TypingContext, token: Token, [quoted, condition]: readonly Syntax[]): TypedExpression {
  const spelling = decodeBytes(bytesOf(noteOf(quoted, 'strings').tokens));
  const site = addSite(context, token, textOf(context, withoutParentheses(condition)), spelling);
  return test(context, 'assert', site, [tolerantValue(context, condition)], token);
}

/** A call of a function that has a role. */
export function typeAssertion(context: TypingContext, role: Role, call: Syntax, token: Token): TypedExpression {
  const nodes = call.children[1].children;
  if (token.text === ASSERT_MARKER && nodes.length === 2) return assertMacro(context, token, nodes);
  const isFailure = role === 'error' || nodes.length === 0;
  if (role === 'assume' && isFailure) return nothing(token);
  const site = role === 'assume' ? undefined : addSite(context, token, textOf(context, isFailure ? call : nodes[0]));
  const declared = context.scopes.lookUp(token.text)?.type;
  const type = declared?.kind === 'function' ? declared : undefined;
  const operands = nodes.map((node, index) => {
    const [value, parameter] = [typeValue(context, node), type?.parameters?.[index]];
    return parameter && isScalar(parameter) ? convert(context, value, parameter) : value;
  });
  return withResult(test(context, role, site, operands, token), type?.result ?? context.types.int);
}

function withResult(effect: TypedExpression, result: CType): TypedExpression {
  return result.kind === 'void'
    ? effect
    : sequence([effect], unmodelled(result, 'the result of an assertion', [], effect.token));
}

function leadingFailure(expression: TypedExpression | undefined): ExpressionOf<'failure'> | undefined {
  if (expression?.kind === 'convert') return leadingFailure(expression.operand);
  if (expression?.kind === 'sequence') return leadingFailure(expression.effects[0]);
  return expression?.kind === 'failure' && !expression.bypasses ? expression : undefined;
}

/** The first expression that `statement` evaluates. The source's labels on the way to it are added to `labels`. */
function leadingExpression(statement: Statement | undefined, labels: Label[]): TypedExpression | undefined {
  if (statement?.kind !== 'block') return statement?.kind === 'expression' ? statement.expression : undefined;
  for (const inner of statement.statements) {
    if (inner.kind === 'label' && inner.label.targeted !== undefined) labels.push(inner.label);
    else if (inner.kind !== 'block' || inner.statements.length > 0) return leadingExpression(inner, labels);
  }
  return undefined;
}

function negatedText(context: TypingContext, node: Syntax): string {
  const inner = withoutParentheses(node);
  const negation = inner.type === 'pointer_expression' && inner.token.text === '!';
  return negation ? textOf(context, withoutParentheses(inner.children[0])) : `!(${textOf(context, inner)})`;
}

/** Where an arm of a choice starts with a failure, the choice is the assertion: its check moves before `condition`. */
export function guardFailure(
  context: TypingContext,
  condition: TypedExpression,
  node: Syntax,
  whenTrue: Statement | undefined,
  whenFalse: Statement | undefined,
): TypedExpression {
  const checks: TypedExpression[] = [];
  for (const [arm, negated] of [
    [whenTrue, true],
    [whenFalse, false],
  ] as const) {
    const labels: Label[] = [];
    const failure = leadingFailure(leadingExpression(arm, labels));
    if (failure === undefined) continue;
    const { site } = failure;
    failure.bypasses = labels;
    site.condition = negated ? negatedText(context, node) : textOf(context, withoutParentheses(node));
    checks.push({ kind: 'check', type: VOID, token: site.token, site });
  }
  return sequence(checks, condition);
}

/** A pointer to a function with a role points to a stand-in that plays it. All calls through it are one assertion. */
export function addressOfAssertion(context: TypingContext, named: TypedExpression): TypedExpression | undefined {
  const { type, token } = named;
  const role = type.kind === 'function' ? roleOf(context, token.text) : undefined;
  if (role === undefined || type.kind !== 'function') return undefined;
  const key = `&${token.text}`;
  const global =
    context.provided.get(key) ?? context.addGlobal({ name: token.text, type, token, internal: true, system: false });
  context.provided.set(key, global);
  global.body ??= standIn(context, role, type, token);
  return entity(global, token);
}

function standIn(context: TypingContext, role: Role, type: FunctionType, token: Token): FunctionDefinition {
  const parameters = (type.parameters ?? [context.types.int]).map(
    (parameter): Variable => ({ kind: 'variable', name: '', type: parameter }),
  );
  const site =
    role === 'assume'
      ? undefined
      : {
          token,
          function: context.function?.name ?? token.text,
          condition: token.line.quotable ? `${token.text}(...)` : HIDDEN_TEXT,
          spelling: undefined,
        };
  if (site !== undefined) context.assertions.push(site);
  const operands = parameters.slice(0, 1).map((parameter) => read(entity(parameter, token)));
  const statement: Statement = evaluate(test(context, role, site, operands, token));
  return { parameters, statement, addressedLabels: [], end: token };
}
