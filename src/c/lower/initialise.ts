import type { Token } from '../syntax/token.js';
import type { Initialiser, Variable } from '../typing/ast.js';
import { type CType, isScalar, sizeOf } from '../typing/types/types.js';
import type { Frame } from './frame.js';
import { placeOfVariable, writePlace } from './places.js';
import { displaced } from './pure.js';
import { lowerValue } from './values.js';

/** The bits of `type` that belong to some member. All of a union counts, since any of it can be read. */
function memberBits(type: CType): number {
  if (type.kind === 'integer') return type.bits;
  if (type.kind === 'array') return typeof type.length === 'number' ? type.length * memberBits(type.element) : 0;
  if (type.kind !== 'record' || type.definition.union) return (sizeOf(type) ?? 0) * 8;
  return (type.definition.layout?.members ?? []).reduce((sum, member) => sum + memberBits(member.type), 0);
}

/** How the source would spell the part of `type` at a bit offset. */
function pathTo(type: CType, bitOffset: number, wanted: CType): string {
  if (type.kind === 'array') {
    const step = (sizeOf(type.element) || 1) * 8;
    return `[${Math.floor(bitOffset / step)}]${pathTo(type.element, bitOffset % step, wanted)}`;
  }
  if (type.kind !== 'record' || (wanted.kind === 'record' && wanted.definition === type.definition)) return '';
  const members = type.definition.layout?.members ?? [];
  const member = type.definition.union
    ? members[0]
    : members.findLast(({ offset, bit }) => offset * 8 + bit <= bitOffset);
  if (member === undefined) return '';
  return (member.name && `.${member.name}`) + pathTo(member.type, bitOffset - member.offset * 8 - member.bit, wanted);
}

/** What happens where a local is declared. Initialising an atomic object is not an atomic operation. */
export function initialiseVariable(
  frame: Frame,
  variable: Variable,
  initialiser: Initialiser | undefined,
  token: Token,
): void {
  const place = placeOfVariable(frame, variable);
  if (place.kind === 'temp') {
    const value = initialiser?.[0] && lowerValue(frame, initialiser[0].value, place.temp);
    frame.at(token);
    writePlace(
      frame,
      place,
      value ?? { kind: 'unknown', type: place.temp.type, cause: 'uninitialised', label: variable.name, operands: [] },
      'plain',
    );
    return;
  }
  const { type } = variable;
  const bytes = sizeOf(type) ?? 0;
  const covered = initialiser?.reduce((sum, { value }) => sum + memberBits(value.type), 0);
  const zeroed = covered !== undefined && !isScalar(type) && covered !== memberBits(type);
  if (bytes > 0 && (initialiser === undefined || zeroed)) {
    frame.at(token).add({ kind: 'fill', to: place.address, bytes, with: zeroed ? 'zero' : 'indeterminate' });
  }
  for (const { offset, bit, value: part } of initialiser ?? []) {
    const value = lowerValue(frame, part);
    const text = variable.name + pathTo(type, offset * 8 + bit, part.type);
    frame.at(isScalar(type) ? token : part.token);
    writePlace(
      frame,
      { kind: 'memory', type: part.type, address: displaced(place.address, offset), bit, text },
      value,
      'plain',
    );
  }
}
