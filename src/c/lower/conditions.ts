import type { TypedExpression } from '../typing/ast.js';
import { isBoolean } from '../typing/types/types.js';
import { lowerCompareExchange } from './assignments.js';
import type { Frame } from './frame.js';
import type { Point } from './graph.js';
import { lowerStatement } from './statements.js';
import { lowerEffects, lowerValue } from './values.js';

/** Whether the value can only be 0 or 1. */
function isTruthValue(expression: TypedExpression): boolean {
  switch (expression.kind) {
    case 'comparison':
    case 'logical':
    case 'compare-exchange':
      return true;
    case 'convert':
      return (
        isTruthValue(expression.operand) &&
        !(expression.type.kind === 'integer' && expression.type.signed && expression.type.bits === 1)
      );
    case 'sequence':
    case 'block':
      return isTruthValue(expression.result);
    default:
      return false;
  }
}

/** Whether converting the operand keeps zero apart from all else. */
function keepsTruth({ type, operand }: TypedExpression & { readonly kind: 'convert' }): boolean {
  const width = (of: TypedExpression['type']): number =>
    of.kind === 'integer' ? of.bits : of.kind === 'pointer' ? of.bytes * 8 : 0;
  return isBoolean(type) || isTruthValue(operand) || width(type) >= width(operand.type);
}

/** Goes to `whenTrue` if `condition` is not zero, and else to `whenFalse`. */
export function lowerCondition(frame: Frame, condition: TypedExpression, whenTrue: Point, whenFalse: Point): void {
  const { graph } = frame;
  if (condition.kind === 'logical') {
    for (const operand of condition.operands) {
      const next = graph.junction();
      if (condition.operator === '&&') lowerCondition(frame, operand, next, whenFalse);
      else lowerCondition(frame, operand, whenTrue, next);
      graph.enter(next);
    }
    graph.jump(condition.operator === '&&' ? whenTrue : whenFalse);
  } else if (condition.kind === 'conditional') {
    const arms = [graph.junction(), graph.junction()];
    lowerCondition(frame, condition.condition, arms[0], arms[1]);
    for (const [index, arm] of [condition.whenTrue, condition.whenFalse].entries()) {
      graph.enter(arms[index]);
      lowerCondition(frame, arm, whenTrue, whenFalse);
    }
  } else if (condition.kind === 'sequence') {
    for (const effect of condition.effects) lowerEffects(frame, effect);
    lowerCondition(frame, condition.result, whenTrue, whenFalse);
  } else if (condition.kind === 'block' && condition.cleanups.length === 0) {
    for (const statement of condition.statements) lowerStatement(frame, statement);
    lowerCondition(frame, condition.result, whenTrue, whenFalse);
  } else if (condition.kind === 'compare-exchange') lowerCompareExchange(frame, condition, whenTrue, whenFalse);
  else if (condition.kind === 'convert' && keepsTruth(condition))
    lowerCondition(frame, condition.operand, whenTrue, whenFalse);
  else {
    const negated = condition.kind === 'comparison' ? testsTruth(condition) : undefined;
    if (condition.kind === 'comparison' && negated !== undefined) {
      lowerCondition(frame, condition.left, negated ? whenFalse : whenTrue, negated ? whenTrue : whenFalse);
      return;
    }
    const value = lowerValue(frame, condition);
    frame.at(condition.token).branch(value, whenTrue, whenFalse);
  }
}

/** If the comparison only asks whether its left operand is true, whether it asks for the opposite. */
function testsTruth({ operator, left, right }: TypedExpression & { readonly kind: 'comparison' }): boolean | undefined {
  if ((operator !== '==' && operator !== '!=') || right.kind !== 'constant') return undefined;
  if (right.value === 0n) return operator === '==';
  return right.value === 1n && isTruthValue(left) ? operator === '!=' : undefined;
}
