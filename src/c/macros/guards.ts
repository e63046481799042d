import type { Token } from '../syntax/token.js';
import type { ExpressionOf, Statement, TypedExpression } from '../typing/ast.js';
import { type Code, isExpression } from '../typing/parts.js';

/** A choice, one of whose outcomes may be a failure. */
export interface FailureGuard {
  /** Its `if`, `?`, `&&` or `||`. */
  readonly token: Token;
  readonly condition: TypedExpression;
  /** What runs if the condition is true, and what runs if it is not. */
  readonly outcomes: readonly [readonly Code[], readonly Code[]];
  replaceCondition(condition: TypedExpression): void;
}

function leavesAtOnce(statement: Statement): boolean {
  if (statement.kind === 'block') return statement.statements.length === 1 && leavesAtOnce(statement.statements[0]);
  return statement.kind === 'goto' || statement.kind === 'return';
}

function guardOfLogical(chain: ExpressionOf<'logical'>): FailureGuard {
  const tests = chain.operands.slice(0, -1);
  const last = chain.operands.slice(-1);
  return {
    token: chain.token,
    condition: tests.length === 1 ? tests[0] : { ...chain, operands: tests },
    outcomes: chain.operator === '&&' ? [last, []] : [[], last],
    replaceCondition: (condition) => Object.assign(chain, { operands: [condition, ...last] }),
  };
}

/** The choices that `code` itself makes. `following` gives the rest of its block, which a `break` or `return` skips. */
export function guardsOf(code: Code, following: () => readonly Code[]): FailureGuard[] {
  if (isExpression(code)) {
    if (code.kind === 'logical') return [guardOfLogical(code)];
    if (code.kind !== 'conditional') return [];
    const { token, condition, whenTrue, whenFalse } = code;
    const replaceCondition = (test: TypedExpression): unknown => Object.assign(code, { condition: test });
    return [{ token, condition, outcomes: [[whenTrue], [whenFalse]], replaceCondition }];
  }
  if (code.kind !== 'if') return [];
  return code.arms.flatMap((arm, index): FailureGuard[] => {
    const { token, condition, body } = arm;
    if (!token) return [];
    const isLast = index === code.arms.length - 1;
    const otherwise = !isLast ? [] : code.otherwise ? [code.otherwise] : leavesAtOnce(body) ? following() : [];
    const replaceCondition = (test: TypedExpression): unknown => Object.assign(arm, { condition: test });
    return [{ token, condition, outcomes: [[body], otherwise], replaceCondition }];
  });
}
