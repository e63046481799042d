import { constant, type Expression as Value } from '../../ir/expression.js';
import type { Access, BitFieldRun, MemoryOrder, Part, Temp } from '../../ir/instruction.js';
import { sameType } from '../../ir/scalar.js';

import { type ExpressionOf, isLvalue, type TypedExpression, type Variable } from '../typing/ast.js';
import { type CType, internScalar, isScalar, scalarOf, sizeOf } from '../typing/types/types.js';
import type { Frame } from './frame.js';
import { initialiseVariable } from './initialise.js';
import { displaced, temp } from './pure.js';
import { lowerValue } from './values.js';

const MOST_PARTS = 32;

/** An lvalue whose address has been computed. */
export type Lvalue =
  | { readonly kind: 'temp'; readonly type: CType; readonly temp: Temp; readonly variable: Variable }
  | {
      readonly kind: 'memory';
      readonly type: CType;
      readonly address: Value;
      readonly bit: number;
      readonly location?: BitFieldRun;
      readonly text: string;
    };

export function placeOfVariable(frame: Frame, variable: Variable): Lvalue {
  const home = frame.homeOf(variable);
  const { type, name } = variable;
  return 'temp' in home
    ? { kind: 'temp', type, temp: home.temp, variable }
    : { kind: 'memory', type, address: home.address, bit: 0, text: name };
}

function textOf(frame: Frame, expression: TypedExpression): string {
  if (expression.span) return frame.unit.textOf(expression.span);
  if (expression.kind === 'entity') return expression.entity.name;
  const pointer = expression.kind === 'dereference' ? expression.pointer : undefined;
  if (pointer?.kind === 'convert')
    return textOf(frame, { ...expression, kind: 'dereference', pointer: pointer.operand });
  if (pointer?.kind === 'address') return textOf(frame, pointer.place);
  return pointer?.kind === 'read' ? `*${textOf(frame, pointer.place)}` : 'memory';
}

/** How the source would spell what `pointer` points to, or '' if it is no pointer or has no short spelling. */
export function pointeeTextOf(frame: Frame, pointer: TypedExpression): string {
  if (pointer.type.kind !== 'pointer') return '';
  const text = textOf(frame, { kind: 'dereference', type: pointer.type.target, token: pointer.token, pointer });
  return text === 'memory' ? '' : text;
}

/** The address of an lvalue, or of an aggregate value. */
export function lowerAddress(frame: Frame, expression: TypedExpression): Value {
  switch (expression.kind) {
    case 'entity':
      if (expression.entity.kind === 'global') return frame.unit.addressOf(expression.entity);
      return addressOfPlace(frame, placeOfVariable(frame, expression.entity));
    case 'dereference':
      return lowerValue(frame, expression.pointer);
    case 'member':
      return displaced(lowerAddress(frame, expression.record), expression.member.offset);
    case 'literal':
      return frame.storage === 'static'
        ? frame.unit.staticLiteral(expression)
        : addressOfPlace(frame, lowerPlace(frame, expression));
    default:
      return lowerValue(frame, expression);
  }
}

function addressOfPlace(frame: Frame, place: Lvalue): Value {
  if (place.kind === 'memory') return place.address;
  frame.addressed.add(place.variable);
  return constant(frame.unit.pointerType, 0n);
}

export function lowerDecayed(frame: Frame, { place, decayed }: ExpressionOf<'address'>): Value {
  const pointer = lowerAddress(frame, place);
  const bounded = decayed && place.kind === 'member' && place.bounded;
  return bounded ? { kind: 'array', type: pointer.type, pointer, bytes: sizeOf(place.type) ?? 0 } : pointer;
}

export function lowerPlace(frame: Frame, expression: TypedExpression): Lvalue {
  if (expression.kind === 'literal') {
    initialiseVariable(frame, expression.variable, expression.initialiser, expression.token);
    return placeOfVariable(frame, expression.variable);
  }
  if (expression.kind === 'entity' && expression.entity.kind === 'variable')
    return placeOfVariable(frame, expression.entity);
  const { bit = 0, location } = expression.kind === 'member' ? expression.member : {};
  const text = isLvalue(expression) ? textOf(frame, expression) : '';
  return { kind: 'memory', type: expression.type, address: lowerAddress(frame, expression), bit, location, text };
}

/** Keeps a place while more code is added; see `Graph.hold`. */
export function holdPlace(frame: Frame, place: Lvalue): () => Lvalue {
  if (place.kind === 'temp') return () => place;
  const address = frame.graph.hold(place.address);
  return () => ({ ...place, address: address() });
}

/** An aggregate is accessed in one piece only when it is atomic, and then as an integer of its size. */
export function accessOf(frame: Frame, place: Lvalue, order: MemoryOrder): Access {
  const type = isScalar(place.type)
    ? scalarOf(place.type)
    : internScalar('integer', (sizeOf(place.type) ?? 0) * 8, false);
  if (place.kind === 'temp')
    return { address: addressOfPlace(frame, place), type, bit: 0, order, text: place.variable.name };
  const { address, bit, location, text } = place;
  return location ? { address, type, bit, location, order, text } : { address, type, bit, order, text };
}

/** The first scalars of an aggregate. A union is represented by its largest member. */
export function partsOf(aggregate: CType, most = MOST_PARTS): Part[] {
  const parts: Part[] = [];
  const visit = (type: CType, offset: number, bit: number): void => {
    if (parts.length >= most) return;
    if (isScalar(type)) parts.push({ offset, bit, type: scalarOf(type) });
    else if (type.kind === 'array') {
      const step = sizeOf(type.element) ?? 0;
      const length = typeof type.length === 'number' && step > 0 ? Math.min(type.length, most) : 0;
      for (let index = 0; index < length; index++) visit(type.element, offset + index * step, 0);
    } else if (type.kind === 'record') {
      const members = type.definition.layout?.members ?? [];
      const shown = type.definition.union
        ? members.toSorted((a, b) => (sizeOf(b.type) ?? 0) - (sizeOf(a.type) ?? 0)).slice(0, 1)
        : members;
      for (const member of shown) visit(member.type, offset + member.offset, member.bit);
    }
  };
  visit(aggregate, 0, 0);
  return parts;
}

export function copyAggregate(frame: Frame, to: Value, from: Value, type: CType, toText = ''): void {
  const bytes = sizeOf(type) ?? 0;
  const fromText = frame.aggregateTexts.get(from) ?? '';
  if (bytes > 0) frame.graph.add({ kind: 'copy', to, from, bytes, parts: partsOf(type), toText, fromText });
}

/** A new local that holds an aggregate which the source does not name. */
export function scratchPlace(frame: Frame, type: CType): Lvalue & { readonly kind: 'memory' } {
  return { kind: 'memory', type, address: frame.newLocal('', type), bit: 0, text: '' };
}

/** `into` is a temporary that the value is bound for, which a load may write directly. */
export function readPlace(frame: Frame, place: Lvalue, order: MemoryOrder, into?: Temp): Value {
  if (place.kind === 'temp') return temp(place.temp);
  if (!isScalar(place.type) && order === 'plain') {
    frame.aggregateTexts.set(place.address, place.text);
    return place.address;
  }
  const access = accessOf(frame, place, order);
  const target =
    into && isScalar(place.type) && sameType(into.type, access.type) ? into : frame.graph.newTemp(access.type);
  frame.graph.add({ kind: 'load', target, access });
  if (isScalar(place.type)) return temp(target);
  const copy = scratchPlace(frame, place.type);
  frame.graph.add({ kind: 'store', access: accessOf(frame, copy, 'plain'), value: temp(target) });
  return copy.address;
}

export function writePlace(frame: Frame, place: Lvalue, value: Value, order: MemoryOrder): void {
  const { graph } = frame;
  if (place.kind === 'temp') {
    if (value.kind !== 'temp' || value.id !== place.temp.id) graph.add({ kind: 'assign', target: place.temp, value });
  } else if (isScalar(place.type)) graph.add({ kind: 'store', access: accessOf(frame, place, order), value });
  else if (order === 'plain') copyAggregate(frame, place.address, value, place.type, place.text);
  else {
    const source = accessOf(frame, { ...place, address: value }, 'plain');
    const target = graph.newTemp(source.type);
    graph.add({ kind: 'load', target, access: source });
    graph.add({ kind: 'store', access: accessOf(frame, place, order), value: temp(target) });
  }
}
