import { errorAt, quote, type Token } from '../syntax/token.js';
import { misparsed, noteOf, type Syntax } from '../syntax/tree.js';
import { typeAssembly } from './assembly.js';
import { type Arm, cleanupsBetween, type Label, type Statement, type TypedExpression } from './ast.js';
import { evaluate, nothing } from './build.js';
import { guardFailure } from './calls/assertions.js';
import type { OpenFunction, OpenSwitch, TypingContext } from './context.js';
import { typeDeclaration } from './declarations.js';
import { convert, promote, truthOf } from './expressions/conversions.js';
import { integerConstant, typeValue } from './expressions/expressions.js';
import { binary, logical } from './expressions/operators.js';
import { typeFunctionDefinition } from './functions.js';
import { currentFunction, defineLabel, newLabel, requireDefined, targetLabel } from './labels.js';

function block(statements: readonly Statement[], token: Token): Statement {
  return { kind: 'block', token, statements };
}

function mark(label: Label, token: Token): Statement {
  return { kind: 'label', token, label };
}

function jump(open: OpenFunction, label: Label | undefined, token: Token): Statement {
  if (label === undefined) throw errorAt(token, `syntax error: ${quote(token)} is not inside a loop or switch`);
  return { kind: 'goto', token, label, cleanups: open.cleanups };
}

function condition(context: TypingContext, node: Syntax): TypedExpression {
  return truthOf(context, typeValue(context, node));
}

function ifStatement(context: TypingContext, first: Syntax): Statement {
  const arms: Arm[] = [];
  for (let node = first; ; ) {
    const [test, consequence, alternative] = node.children;
    const value = condition(context, test);
    const body = substatement(context, consequence);
    const next: Syntax | undefined = alternative?.children[0];
    const otherwise = next && next.type !== 'if_statement' ? substatement(context, next) : undefined;
    arms.push({
      condition: guardFailure(context, value, test, body, otherwise),
      body,
      token: node.token,
    });
    if (next?.type !== 'if_statement') return { kind: 'if', token: first.token, arms, otherwise };
    node = next;
  }
}

/** Types the body of a loop or switch with its own meaning of `break`, and of `continue` or `case`. */
function breakable(context: TypingContext, node: Syntax, targets: Partial<OpenFunction>): Statement {
  const open = currentFunction(context, node.token);
  const { breakTarget, continueTarget, openSwitch } = open;
  Object.assign(open, targets);
  const body = substatement(context, node);
  Object.assign(open, { breakTarget, continueTarget, openSwitch });
  return body;
}

function loop(context: TypingContext, open: OpenFunction, { type, children, token }: Syntax): Statement {
  const [top, start, continueTarget, breakTarget] = Array.from({ length: 4 }, () => newLabel(open));
  const test = (node: Syntax): Statement => ({
    kind: 'branch',
    token,
    condition: condition(context, node),
    whenTrue: start,
    whenFalse: breakTarget,
  });
  const body = (node: Syntax): Statement[] => [
    mark(start, token),
    breakable(context, node, { continueTarget, breakTarget }),
    mark(continueTarget, token),
  ];
  if (type === 'do_statement') return block([...body(children[0]), test(children[1]), mark(breakTarget, token)], token);
  const head = test(children[0]);
  const step = type === 'for_statement' ? [evaluate(typeValue(context, children[1]))] : [];
  return block(
    [
      mark(top, token),
      head,
      ...body(children[children.length - 1]),
      ...step,
      jump(open, top, token),
      mark(breakTarget, token),
    ],
    token,
  );
}

function switchStatement(context: TypingContext, open: OpenFunction, { children, token }: Syntax): Statement {
  const value = promote(context, typeValue(context, children[0]));
  if (value.type.kind !== 'integer') throw errorAt(token, 'the value of a switch must be an integer');
  const breakTarget = newLabel(open);
  const openSwitch: OpenSwitch = { type: value.type, cases: [], otherwise: breakTarget };
  const body = breakable(context, children[1], { breakTarget, openSwitch });
  return block(
    [
      { kind: 'switch', token, value, cases: openSwitch.cases, otherwise: openSwitch.otherwise },
      body,
      mark(breakTarget, token),
    ],
    token,
  );
}

/** The grammar puts the items that follow a `case` inside it. */
function caseLabel(context: TypingContext, open: OpenFunction, node: Syntax, into: Statement[]): void {
  const { token, children } = node;
  const { openSwitch } = open;
  if (openSwitch === undefined) throw errorAt(token, `syntax error: ${quote(token)} is not inside a switch`);
  const label = newLabel(open);
  if (token.text === 'default') openSwitch.otherwise = label;
  else {
    const [low, high] = [children[0], noteOf(node, 'case').high].map(
      (bound) => bound && convert(context, integerConstant(context, bound), openSwitch.type),
    );
    const compare = (operator: string, value: TypedExpression, bound = low): TypedExpression =>
      binary(context, operator, value, bound as TypedExpression, token);
    const matches = (value: TypedExpression): TypedExpression =>
      high === undefined
        ? compare('==', value)
        : logical(context, '&&', [compare('>=', value), compare('<=', value, high)], token);
    openSwitch.cases.push({ matches, label });
  }
  into.push(mark(label, token));
  for (const item of children.slice(token.text === 'default' ? 0 : 1)) blockItem(context, open, item, into);
}

function returnStatement(
  context: TypingContext,
  open: OpenFunction,
  { children: [operand], token }: Syntax,
): Statement {
  const value = operand && typeValue(context, operand);
  if (token.text === 'goto')
    return { kind: 'computed-goto', token, address: convert(context, value, context.types.voidPointer) };
  return { kind: 'return', token, value: value && convert(context, value, open.result), cleanups: open.cleanups };
}

function expressionStatement(
  context: TypingContext,
  open: OpenFunction,
  { children: [expression], note, token }: Syntax,
): Statement {
  if (note?.kind === 'local-labels') {
    open.labelScopes.push(
      new Map(
        note.tokens.map((name) => [name.text, { token: name, defined: false, targeted: false, cleanups: undefined }]),
      ),
    );
  }
  if (expression === undefined) return block([], token);
  return expression.children[0]?.note?.kind === 'assembly'
    ? typeAssembly(context, expression)
    : evaluate(typeValue(context, expression));
}

function statement(context: TypingContext, open: OpenFunction, node: Syntax): Statement {
  const { token, children } = node;
  switch (node.type) {
    case 'expression_statement':
      return expressionStatement(context, open, node);
    case 'compound_statement':
      return context.scopes.within(() => typeBlock(context, node));
    case 'if_statement':
      return context.scopes.within(() => ifStatement(context, node));
    case 'while_statement':
    case 'do_statement':
    case 'for_statement':
      return context.scopes.within(() => loop(context, open, node));
    case 'switch_statement':
      return context.scopes.within(() => switchStatement(context, open, node));
    case 'labeled_statement':
      return mark(defineLabel(context, children[0].token), token);
    case 'goto_statement':
      return jump(open, targetLabel(context, children[0].token), token);
    case 'break_statement':
      return jump(open, open.breakTarget, token);
    case 'continue_statement':
      return jump(open, open.continueTarget, token);
    case 'return_statement':
      return returnStatement(context, open, node);
    default:
      throw misparsed(token);
  }
}

function substatement(context: TypingContext, node: Syntax): Statement {
  return context.scopes.within(() => statement(context, currentFunction(context, node.token), node));
}

function blockItem(context: TypingContext, open: OpenFunction, node: Syntax, into: Statement[]): void {
  if (node.type === 'declaration') into.push(...typeDeclaration(context, node));
  else if (node.type === 'function_definition') into.push(...typeFunctionDefinition(context, node));
  else if (node.type === 'case_statement') caseLabel(context, open, node, into);
  else into.push(statement(context, open, node));
}

/** The items of a block, and the cleanup calls that its end owes. */
function blockItems(context: TypingContext, node: Syntax): [Statement[], TypedExpression[]] {
  const open = currentFunction(context, node.token);
  const { cleanups } = open;
  const labelDepth = open.labelScopes.length;
  const statements: Statement[] = [];
  for (const item of node.children) blockItem(context, open, item, statements);
  const owed = cleanupsBetween(open.cleanups, cleanups);
  open.cleanups = cleanups;
  open.labelScopes.splice(labelDepth).forEach(requireDefined);
  return [statements, owed];
}

/** The caller opens the scope, which a function's body shares with its parameters. */
export function typeBlock(context: TypingContext, node: Syntax): Statement {
  const [statements, cleanups] = blockItems(context, node);
  return block(statements.concat(cleanups.map(evaluate)), node.token);
}

export function statementExpression(context: TypingContext, node: Syntax): TypedExpression {
  const [statements, cleanups] = context.scopes.within(() =>
    context.withConstantRequired(false, () => blockItems(context, node)),
  );
  // gcc and clang look past empty statements for the result.
  const lastItem = node.children.findLast((item) => item.type !== 'expression_statement' || item.children.length > 0);
  const index = statements.findLastIndex((item) => item.kind !== 'block' || item.statements.length > 0);
  const last = statements[index];
  const yields = lastItem?.type === 'expression_statement' && last?.kind === 'expression';
  const result = yields ? last.expression : nothing(node.token);
  return {
    kind: 'block',
    type: result.type,
    token: node.token,
    statements: yields ? statements.slice(0, index) : statements,
    result,
    cleanups,
  };
}
