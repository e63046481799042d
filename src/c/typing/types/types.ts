import type { BitFieldRun } from '../../../ir/instruction.js';
import { BOOLEAN, type ScalarType } from '../../../ir/scalar.js';
import type { Variable } from '../ast.js';

export interface Qualifiers {
  readonly const?: boolean;
  readonly volatile?: boolean;
  readonly atomic?: boolean;
  /** An alignment that an attribute gave to a typedef. */
  readonly aligned?: number;
}

interface Sized {
  readonly bytes: number;
  /** Inside a struct. */
  readonly alignment: number;
}

export interface IntegerType extends Qualifiers, Sized {
  readonly kind: 'integer';
  /** The name without its sign. Only plain `char` and `signed char` need more, and are `char` and `byte`. */
  readonly name: '_Bool' | 'char' | 'byte' | 'short' | 'int' | 'long' | 'long long' | '__int128' | '_BitInt';
  readonly signed: boolean;
  /** Fewer than `bytes` holds for a bit-field or a `_BitInt`. */
  readonly bits: number;
  /** The identity of the enum, if this is one. */
  readonly enumeration?: object;
}

/** A value whose arithmetic is not modelled. */
export interface OpaqueType extends Qualifiers, Sized {
  readonly kind: 'opaque';
  readonly shape: 'real' | 'complex' | 'vector';
  readonly name: string;
  /** Of a complex number or a vector. */
  readonly element?: CType;
}

export interface PointerType extends Qualifiers, Sized {
  readonly kind: 'pointer';
  readonly target: CType;
}

export interface ArrayType extends Qualifiers {
  readonly kind: 'array';
  readonly element: CType;
  /** A variable length is held by a hidden variable. An incomplete array has none. */
  readonly length: number | Variable | undefined;
}

export interface FunctionType extends Qualifiers {
  readonly kind: 'function';
  readonly result: CType;
  /** Absent without a prototype. */
  readonly parameters: readonly CType[] | undefined;
  readonly variadic: boolean;
  readonly noReturn?: boolean;
}

export interface RecordMember {
  /** Empty for an anonymous struct or union. */
  readonly name: string;
  readonly type: CType;
  readonly offset: number;
  readonly bit: number;
  readonly bitField: boolean;
  readonly location?: BitFieldRun;
  readonly alignment: number;
}

export interface RecordLayout extends Sized {
  /** Unnamed bit-fields are left out. */
  readonly members: readonly RecordMember[];
}

/** One struct or union, which every mention of its tag shares. */
export interface RecordDefinition {
  readonly union: boolean;
  readonly tag?: string;
  layout: RecordLayout | undefined;
  /** Passed as its first member, and accepts any member's type as an argument. */
  transparent: boolean;
  /** The file that lists its members. */
  definedIn?: string;
}

export interface RecordType extends Qualifiers {
  readonly kind: 'record';
  readonly definition: RecordDefinition;
}

export type CType =
  | (Qualifiers & { readonly kind: 'void' })
  | IntegerType
  | OpaqueType
  | PointerType
  | ArrayType
  | FunctionType
  | RecordType;

export const VOID: CType = { kind: 'void' };

export function isAggregate(type: CType): type is ArrayType | RecordType {
  return type.kind === 'array' || type.kind === 'record';
}

export function isScalar(type: CType): type is IntegerType | OpaqueType | PointerType {
  return type.kind === 'integer' || type.kind === 'pointer' || type.kind === 'opaque';
}

export function isBoolean(type: CType): boolean {
  return type.kind === 'integer' && type.name === '_Bool';
}

export function isVector(type: CType): boolean {
  return type.kind === 'opaque' && type.shape === 'vector';
}

export function hasVariableSize(type: CType): boolean {
  return type.kind === 'array' && (typeof type.length === 'object' || hasVariableSize(type.element));
}

export function innermostElement(type: CType): CType {
  return type.kind === 'array' ? innermostElement(type.element) : type;
}

/** The qualifiers of an array are those of its elements. */
export function qualified(type: CType, qualifiers: Qualifiers): CType {
  if (!qualifiers.const && !qualifiers.volatile && !qualifiers.atomic) return type;
  if (type.kind === 'array') return { ...type, element: qualified(type.element, qualifiers) };
  return {
    ...type,
    const: type.const || qualifiers.const,
    volatile: type.volatile || qualifiers.volatile,
    atomic: type.atomic || qualifiers.atomic,
  };
}

export function unqualified<Type extends CType>(type: Type): Type {
  return type.const || type.volatile || type.atomic ? { ...type, const: false, volatile: false, atomic: false } : type;
}

/** The size in bytes, unless the type is incomplete or of variable size. As in GNU C, `void` and functions have size 1. */
export function sizeOf(type: CType): number | undefined {
  switch (type.kind) {
    case 'void':
    case 'function':
      return 1;
    case 'record':
      return type.definition.layout?.bytes;
    case 'array': {
      const element = sizeOf(type.element);
      return typeof type.length === 'number' && element !== undefined ? type.length * element : undefined;
    }
    default:
      return type.bytes;
  }
}

export function alignmentOf(type: CType): number {
  if (type.aligned !== undefined) return type.aligned;
  if (type.kind === 'array') return alignmentOf(type.element);
  if (type.kind === 'void' || type.kind === 'function') return 1;
  const { bytes, alignment } = type.kind === 'record' ? (type.definition.layout ?? { bytes: 1, alignment: 1 }) : type;
  return type.atomic && [2, 4, 8, 16].includes(bytes) ? Math.max(bytes, alignment) : alignment;
}

const scalarTypes = new Map<string, Map<number, ScalarType>>();

/** Equal types are one object, which keeps units small when they are copied between threads. */
export function internScalar(kind: ScalarType['kind'], bits: number, signed: boolean): ScalarType {
  const ofKind = scalarTypes.get(kind) ?? new Map<number, ScalarType>();
  const key = signed ? -bits : bits;
  let type = ofKind.get(key);
  if (type === undefined) {
    type = { kind, bits, signed };
    scalarTypes.set(kind, ofKind.set(key, type));
  }
  return type;
}

export function scalarOf(type: IntegerType | OpaqueType | PointerType): ScalarType {
  if (type.kind !== 'integer')
    return internScalar(type.kind === 'pointer' ? 'pointer' : 'float', type.bytes * 8, false);
  return type.name === '_Bool' && type.bits === 8 ? BOOLEAN : internScalar('integer', type.bits, type.signed);
}

/** C's compatibility of types, qualifiers included. */
export function compatible(a: CType, b: CType): boolean {
  if (!a.const !== !b.const || !a.volatile !== !b.volatile || !a.atomic !== !b.atomic) return false;
  switch (a.kind) {
    case 'void':
      return b.kind === 'void';
    case 'integer':
      if (b.kind !== 'integer' || a.name !== b.name || a.signed !== b.signed || a.bits !== b.bits) return false;
      return !a.enumeration || !b.enumeration || a.enumeration === b.enumeration;
    case 'opaque':
      return b.kind === 'opaque' && a.name === b.name;
    case 'pointer':
      return b.kind === 'pointer' && compatible(a.target, b.target);
    case 'record':
      return b.kind === 'record' && a.definition === b.definition;
    case 'array':
      if (b.kind !== 'array' || !compatible(a.element, b.element)) return false;
      return typeof a.length !== 'number' || typeof b.length !== 'number' || a.length === b.length;
    case 'function':
      return b.kind === 'function' && compatible(a.result, b.result) && compatibleParameters(a, b);
  }
}

function compatibleParameters(a: FunctionType, b: FunctionType): boolean {
  const [these, those] = [a.parameters, b.parameters];
  if (these === undefined || those === undefined) {
    const changesWhenPromoted = (type: CType): boolean =>
      type.kind === 'integer' ? type.bytes < 4 : type.kind === 'opaque' && type.name === 'float';
    return !a.variadic && !b.variadic && !(these ?? those ?? []).some(changesWhenPromoted);
  }
  if (a.variadic !== b.variadic || these.length !== those.length) return false;
  return these.every((type, index) => compatible(unqualified(type), unqualified(those[index])));
}

/** The members that lead to `name`, through any anonymous structs and unions. */
export function findMember(record: RecordDefinition, name: string): RecordMember[] | undefined {
  for (const member of record.layout?.members ?? []) {
    if (member.name === name) return [member];
    const inner =
      member.name === '' && member.type.kind === 'record' ? findMember(member.type.definition, name) : undefined;
    if (inner !== undefined) return [member, ...inner];
  }
  return undefined;
}

/** The type in which an argument travels. */
export function passedAs(type: CType): CType {
  return (type.kind === 'record' && type.definition.transparent && type.definition.layout?.members[0]?.type) || type;
}
