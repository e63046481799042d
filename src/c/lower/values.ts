import { constant, type Expression as Value } from '../../ir/expression.js';
import type { Temp } from '../../ir/instruction.js';
import { INT, sameType } from '../../ir/scalar.js';
import { errorAt } from '../syntax/token.js';
import type { ExpressionOf, TypedExpression } from '../typing/ast.js';
import { type CType, isAggregate, isScalar, sizeOf } from '../typing/types/types.js';
import { lowerAssign, lowerModify } from './assignments.js';
import { lowerCondition } from './conditions.js';
import type { Frame } from './frame.js';
import { copyAggregate, lowerDecayed, lowerPlace, pointeeTextOf, readPlace, scratchPlace } from './places.js';
import { arithmetic, comparison, converted, offset, temp } from './pure.js';
import { lowerStatement } from './statements.js';

/** What an expression of type `void` yields. Nothing uses it. */
const NOTHING = constant(INT, 0n);

/** Evaluates from left to right, and keeps each value from the side effects of those after it. */
function inOrder(frame: Frame, operands: readonly TypedExpression[], lower: typeof lowerValue = lowerValue): Value[] {
  const held: (() => Value)[] = [];
  for (const operand of operands) held.push(frame.graph.hold(lower(frame, operand)));
  return held.map((value) => value());
}

function lowerBinary(
  frame: Frame,
  expression: ExpressionOf<'arithmetic' | 'comparison' | 'offset' | 'difference'>,
): Value {
  const held = frame.graph.hold(lowerValue(frame, expression.left));
  const right = lowerValue(frame, expression.right);
  const left = held();
  const type = frame.valueType(expression.type);
  switch (expression.kind) {
    case 'arithmetic':
      return arithmetic(expression.operator, left, right, expression.wraps);
    case 'comparison':
      return comparison(expression.operator, left, right, type);
    case 'offset': {
      const [pointer, index] = left.type.kind === 'pointer' ? [left, right] : [right, left];
      const moved = offset(pointer, index, expression.scale);
      const isSubscript = expression.left.kind === 'address' && expression.left.decayed && index.kind !== 'constant';
      return isSubscript && expression.scale > 0 && moved.kind === 'offset' ? { ...moved, isSubscript } : moved;
    }
    case 'difference':
      return { kind: 'difference', type, left, right, scale: expression.scale };
  }
}

/** An aggregate value is the address of bytes that may yet change. This is the address of a copy that will not. */
export function lowerDetached(frame: Frame, expression: TypedExpression): Value {
  const value = lowerValue(frame, expression);
  if (!isAggregate(expression.type) || expression.kind === 'call') return value;
  const { address } = scratchPlace(frame, expression.type);
  copyAggregate(frame, address, value, expression.type);
  return address;
}

function lowerCall(frame: Frame, call: ExpressionOf<'call'>, used: boolean, into: Temp | undefined): Value {
  const ordered = call.rightToLeft ? call.arguments.toReversed() : call.arguments;
  const [callee, ...operands] = inOrder(frame, [call.callee, ...ordered], lowerDetached);
  if (call.rightToLeft) operands.reverse();
  const graph = frame.at(call.token);
  const result = isAggregate(call.type) ? scratchPlace(frame, call.type).address : undefined;
  const type = frame.valueType(call.type);
  const target =
    used && isScalar(call.type) ? (into && sameType(into.type, type) ? into : graph.newTemp(type)) : undefined;
  const declared =
    call.callee.type.kind === 'pointer' && call.callee.type.target.kind === 'function'
      ? call.callee.type.target.parameters
      : [];
  const pointeeBytes = (result ? [] : (declared ?? [])).map((parameter) =>
    parameter.kind === 'pointer' && parameter.target.kind !== 'void' ? sizeOf(parameter.target) : undefined,
  );
  const pointeeTexts = [...(result ? [''] : []), ...call.arguments.map((argument) => pointeeTextOf(frame, argument))];
  const values = result ? [result, ...operands] : operands;
  graph.add({ kind: 'call', target, callee, arguments: values, pointeeBytes, pointeeTexts });
  if (call.noReturn) graph.end({ kind: 'stop' }, []);
  return target ? temp(target) : (result ?? NOTHING);
}

/** The size of the struct that a conversion makes a pointer point to, if it pointed to something else. */
function structCastTo(from: CType, to: CType): number | undefined {
  if (from.kind !== 'pointer' || to.kind !== 'pointer' || to.target.kind !== 'record') return undefined;
  return from.target.kind === 'record' && from.target.definition === to.target.definition
    ? undefined
    : sizeOf(to.target);
}

/** Takes one of two arms, and joins their values in one temporary if they are `used`. */
function lowerChoice(
  frame: Frame,
  { type, condition, whenTrue, whenFalse }: Omit<ExpressionOf<'conditional'>, 'kind' | 'token'>,
  used: boolean,
  into?: Temp,
): Value {
  const { graph } = frame;
  const valueType = frame.valueType(type);
  const target =
    used && type.kind !== 'void'
      ? into && sameType(into.type, valueType)
        ? into
        : graph.newTemp(valueType)
      : undefined;
  const [first, second, done] = [graph.junction(), graph.junction(), graph.junction()];
  lowerCondition(frame, condition, first, second);
  for (const [start, arm] of [
    [first, whenTrue],
    [second, whenFalse],
  ] as const) {
    graph.enter(start);
    const value = lower(frame, arm, target !== undefined, target);
    if (target && (value.kind !== 'temp' || value.id !== target.id)) graph.add({ kind: 'assign', target, value });
    graph.jump(done);
  }
  graph.enter(done);
  return target ? temp(target) : NOTHING;
}

function lowerTruth(frame: Frame, condition: TypedExpression, used: boolean, into: Temp | undefined): Value {
  const { type, token } = condition;
  const [whenTrue, whenFalse] = [1n, 0n].map((value): TypedExpression => ({ kind: 'constant', type, token, value }));
  return lowerChoice(frame, { type, condition, whenTrue, whenFalse }, used, into);
}

function lowerBlock(
  frame: Frame,
  { statements, result, cleanups }: ExpressionOf<'block'>,
  used: boolean,
  into: Temp | undefined,
): Value {
  for (const statement of statements) lowerStatement(frame, statement);
  if (cleanups.length === 0) return lower(frame, result, used, into);
  const value = frame.graph.hold(lowerDetached(frame, result));
  for (const cleanup of cleanups) lowerEffects(frame, cleanup);
  return value();
}

function isMachineNumber(type: CType): boolean {
  return type.kind === 'integer' || (type.kind === 'opaque' && (type.name === 'float' || type.name === 'double'));
}

function lowerUnknown(frame: Frame, unknown: ExpressionOf<'unknown'>): Value {
  const { type, cause, label, operands, token } = unknown;
  const values = inOrder(frame, operands);
  const isComputable = [type, ...operands.map((operand) => operand.type)].every(isMachineNumber);
  const real = (isMachineNumber(type) ? unknown.real : undefined) ?? (isComputable ? unknown.operator : undefined);
  if (!isAggregate(type)) return { kind: 'unknown', type: frame.valueType(type), cause, label, operands: values, real };
  const { address } = scratchPlace(frame, type);
  frame.at(token).add({ kind: 'fill', to: address, bytes: sizeOf(type) ?? 0, with: 'indeterminate' });
  return address;
}

function lowerAssertionPart(frame: Frame, part: ExpressionOf<'check' | 'fail' | 'failure'>): Value {
  const assertion = frame.unit.indexOf(part.site);
  const unchecked = part.kind === 'failure' && (part.bypasses?.some((label) => label.targeted) ?? true);
  if (part.kind === 'check' || unchecked) frame.at(part.token).add({ kind: 'check', assertion });
  if (part.kind === 'failure') for (const operand of part.operands) lowerEffects(frame, operand);
  if (part.kind !== 'check')
    frame.at(part.token).add({ kind: 'fail', assertion, aborts: part.kind === 'failure' || part.aborts });
  return NOTHING;
}

function lower(frame: Frame, expression: TypedExpression, used: boolean, into: Temp | undefined): Value {
  switch (expression.kind) {
    case 'constant':
      return constant(frame.valueType(expression.type), expression.value);
    case 'lowered':
      return expression.value;
    case 'unknown':
      return lowerUnknown(frame, expression);
    case 'read': {
      const place = lowerPlace(frame, expression.place);
      frame.at(expression.token);
      return readPlace(frame, place, expression.order, into);
    }
    case 'address':
      // An address that is thrown away need not force a variable into memory.
      return used || expression.place.kind !== 'entity' ? lowerDecayed(frame, expression) : NOTHING;
    case 'convert': {
      const { type, operand } = expression;
      if (!used || type.kind === 'void') return lower(frame, operand, false, undefined);
      const unchanged = sameType(frame.valueType(type), frame.valueType(operand.type));
      const bytes = structCastTo(operand.type, type);
      const value = converted(
        lower(frame, operand, true, unchanged && !bytes ? into : undefined),
        frame.valueType(type),
      );
      const isFixed = value.kind === 'constant' || value.kind === 'address';
      return bytes && !isFixed ? { kind: 'array', type: value.type, pointer: value, bytes, isCast: true } : value;
    }
    case 'arithmetic':
    case 'comparison':
    case 'offset':
    case 'difference':
      return lowerBinary(frame, expression);
    case 'logical':
    case 'compare-exchange':
      return lowerTruth(frame, expression, used, into);
    case 'conditional':
      return lowerChoice(frame, expression, used, into);
    case 'sequence':
      for (const effect of expression.effects) lowerEffects(frame, effect);
      return lower(frame, expression.result, used, into);
    case 'block':
      return lowerBlock(frame, expression, used, into);
    case 'assign':
      return lowerAssign(frame, expression, used);
    case 'modify':
      return lowerModify(frame, expression, used);
    case 'call':
      return lowerCall(frame, expression, used, into);
    case 'fence':
      frame.at(expression.token).add({ kind: 'fence', order: expression.order });
      return NOTHING;
    case 'stop':
      frame.at(expression.token).end({ kind: 'stop' }, []);
      return NOTHING;
    case 'variadic-area':
      if (frame.variadicArea === undefined)
        throw errorAt(expression.token, 'va_start is used in a function without ...');
      return frame.localAddress(frame.variadicArea);
    case 'check':
    case 'fail':
    case 'failure':
      return lowerAssertionPart(frame, expression);
    case 'entity':
    case 'dereference':
    case 'member':
    case 'literal':
      return readPlace(frame, lowerPlace(frame, expression), 'plain', into);
  }
}

/** `into` is a variable's temporary that the value is bound for. The last instruction may write it directly. */
export function lowerValue(frame: Frame, expression: TypedExpression, into?: Temp): Value {
  return lower(frame, expression, true, into);
}

export function lowerEffects(frame: Frame, expression: TypedExpression): void {
  lower(frame, expression, false, undefined);
}
