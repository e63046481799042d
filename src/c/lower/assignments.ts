import { type Expression as Value, walk } from '../../ir/expression.js';
import type { Temp } from '../../ir/instruction.js';
import type { ExpressionOf, TypedExpression } from '../typing/ast.js';
import { isScalar } from '../typing/types/types.js';
import type { Frame } from './frame.js';
import type { Point } from './graph.js';
import { accessOf, holdPlace, type Lvalue, lowerPlace, readPlace, writePlace } from './places.js';
import { temp } from './pure.js';
import { lowerValue } from './values.js';

/** An `unknown` stands for a new value wherever it appears, so one that is used twice has to be computed first. */
export function reusable(frame: Frame, value: Value): Value {
  let fresh = false;
  walk(value, (part) => {
    fresh ||= part.kind === 'unknown';
  });
  return fresh ? frame.graph.pin(value) : value;
}

export function asExpression(like: Pick<TypedExpression, 'type' | 'token'>, value: Value): TypedExpression {
  return value.kind === 'constant'
    ? { kind: 'constant', type: like.type, token: like.token, value: value.value }
    : { kind: 'lowered', type: like.type, token: like.token, value };
}

/** Writes `source` to a place that has been lowered, and returns the value written if that is `used`. */
function assignTo(
  frame: Frame,
  target: Lvalue,
  source: TypedExpression,
  effect: ExpressionOf<'assign' | 'modify'>,
  used: boolean,
): Value {
  const held = holdPlace(frame, target);
  const computed = lowerValue(frame, source, target.kind === 'temp' ? target.temp : undefined);
  const place = held();
  frame.at(effect.token);
  // In `a = b = f(n)`, a temporary shows the analysis that both get the same value.
  const isSimple = computed.kind === 'constant' || computed.kind === 'temp' || !isScalar(place.type);
  const value =
    used && place.kind === 'memory' ? (isSimple ? reusable(frame, computed) : frame.graph.pin(computed)) : computed;
  writePlace(frame, place, value, effect.order);
  if (place.kind === 'temp') return temp(place.temp);
  return isScalar(place.type) || effect.order !== 'plain' ? value : place.address;
}

export function lowerAssign(frame: Frame, assign: ExpressionOf<'assign'>, used: boolean): Value {
  return assignTo(frame, lowerPlace(frame, assign.place), assign.value, assign, used);
}

function exchangeLoop(
  frame: Frame,
  place: Lvalue,
  combined: (old: Value) => TypedExpression,
  { order, yields }: ExpressionOf<'modify'>,
): Value {
  const { graph } = frame;
  const [retry, done] = [graph.junction(), graph.junction()];
  graph.enter(retry);
  const expected = readPlace(frame, place, 'relaxed');
  const desired = graph.pin(lowerValue(frame, combined(expected)));
  const access = accessOf(frame, place, order);
  const target = graph.newTemp(access.type);
  graph.end({ kind: 'compare-exchange', target, access, expected, desired, failureOrder: 'relaxed', weak: false }, [
    done,
    retry,
  ]);
  graph.enter(done);
  return yields === 'old' ? expected : desired;
}

/** The operand is evaluated before the old value is read, since a call cannot come between the read and the write. */
export function lowerModify(frame: Frame, modify: ExpressionOf<'modify'>, used: boolean): Value {
  const { graph } = frame;
  const located = lowerPlace(frame, modify.place);
  const held = holdPlace(
    frame,
    located.kind === 'memory' ? { ...located, address: reusable(frame, located.address) } : located,
  );
  const computed = lowerValue(frame, modify.operand);
  const place = held();
  frame.at(modify.token);
  const operand = modify.order === 'plain' ? computed : reusable(frame, computed);
  const combined = (old: Value): TypedExpression =>
    modify.combine(asExpression(modify, old), asExpression(modify.operand, operand));
  if (modify.update !== undefined) {
    const access = accessOf(frame, place, modify.order);
    const target: Temp = graph.newTemp(access.type);
    graph.add({ kind: 'update', target, access, operator: modify.update, operand });
    return modify.yields === 'new' && used ? lowerValue(frame, combined(temp(target))) : temp(target);
  }
  if (modify.order !== 'plain') return exchangeLoop(frame, place, combined, modify);
  const current = readPlace(frame, place, 'plain');
  const yieldsOld = used && modify.yields === 'old';
  const old = yieldsOld && place.kind === 'temp' ? graph.pin(current) : current;
  const written = assignTo(frame, place, combined(current), modify, used && !yieldsOld);
  return yieldsOld ? old : written;
}

export function lowerCompareExchange(
  frame: Frame,
  exchange: ExpressionOf<'compare-exchange'>,
  stored: Point,
  failed: Point,
): void {
  const { graph } = frame;
  const heldObject = holdPlace(frame, lowerPlace(frame, exchange.place));
  const heldExpected = holdPlace(frame, lowerPlace(frame, exchange.expected));
  const desired = lowerValue(frame, exchange.desired);
  const [object, expectedPlace] = [heldObject(), heldExpected()];
  frame.at(exchange.token);
  const expected = readPlace(frame, expectedPlace, 'plain');
  const access = accessOf(frame, object, exchange.order);
  const target = graph.newTemp(access.type);
  const { failureOrder, weak } = exchange;
  const writeBack = graph.junction();
  graph.end({ kind: 'compare-exchange', target, access, expected, desired, failureOrder, weak }, [stored, writeBack]);
  graph.enter(writeBack);
  writePlace(frame, expectedPlace, temp(target), 'plain');
  graph.jump(failed);
}
