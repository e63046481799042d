import { maximumOf, minimumOf } from '../../../ir/scalar.js';
import { errorAt, quote, type Token } from '../../syntax/token.js';
import type { Syntax, TaggedType } from '../../syntax/tree.js';
import type { Binding, TypingContext } from '../context.js';
import { integerConstant } from '../expressions/expressions.js';
import { hasAttribute, placementOf, stringOperand, withTypeAttributes } from './attributes.js';
import { declared, specified, typeOfOperand } from './declarators.js';
import { type Field, layOut } from './layout.js';
import { type CType, hasVariableSize, type IntegerType, type RecordType, scalarOf, sizeOf } from './types.js';

function newType(context: TypingContext, { kind, tag, underlying }: TaggedType): CType {
  if (kind !== 'enum')
    return {
      kind: 'record',
      definition: { union: kind === 'union', tag: tag?.text, layout: undefined, transparent: false },
    };
  const fixed = underlying && typeOfOperand(context, underlying);
  return { ...(fixed?.kind === 'integer' ? fixed : context.types.integer('int', false)), enumeration: {} };
}

/** A definition, or `struct s;` alone, means the tag of this very scope. Any other mention means the nearest. */
function typeOfTag(context: TypingContext, tagged: TaggedType, innermost: boolean): CType {
  const { tag, kind } = tagged;
  if (tag === undefined) return newType(context, tagged);
  const key = `tag ${tag.text}`;
  const known = innermost ? context.scopes.lookUpInnermost(key) : context.scopes.lookUp(key);
  const type = known?.type ?? newType(context, tagged);
  if ((type.kind === 'record') === (kind === 'enum'))
    throw errorAt(tag, `${quote(tag)} is already another kind of tag; rename one`);
  if (known === undefined) context.scopes.declare(key, { kind: 'type', type });
  return type;
}

function bitFieldType(context: TypingContext, type: CType, explicitlySigned: boolean, token: Token): IntegerType {
  if (type.kind !== 'integer') throw errorAt(token, 'a bit-field must have an integer type');
  return context.target.signedBitFields || explicitlySigned || type.enumeration ? type : { ...type, signed: false };
}

function fieldsOf(context: TypingContext, node: Syntax): Field[] {
  const [head, ...rest] = node.children;
  const specifiers = specified(context, head);
  return rest.flatMap((part, index): Field[] => {
    if (part.type === 'bitfield_clause') return [];
    const { name, type, attributes } = declared(context, specifiers, part);
    const field = { name: name.text, type, width: undefined, ...placementOf(context, attributes) };
    const clause = rest[index + 1];
    if (clause?.type === 'bitfield_clause') {
      const width = Number(integerConstant(context, clause.children[0]).value);
      const fieldType = bitFieldType(context, type, specifiers.keywords.includes('signed'), name);
      if (width < (name.text === '' ? 0 : 1) || width > fieldType.bits)
        throw errorAt(name, 'this bit-field has an impossible width');
      return [{ ...field, type: fieldType, width }];
    }
    if (name.text === '')
      return type.kind === 'record' && (specifiers.anonymous || context.target.microsoftMembers) ? [field] : [];
    if (hasVariableSize(type))
      throw errorAt(name, 'a member of variable length is not supported; use a flexible array member');
    if (sizeOf(type.kind === 'array' ? type.element : type) === undefined) {
      throw errorAt(name, `the member ${quote(name)} has an incomplete type; include the header that defines it`);
    }
    return [field];
  });
}

function defineRecord(
  context: TypingContext,
  { definition }: RecordType,
  { attributes, pack }: TaggedType,
  body: Syntax,
): void {
  if (stringOperand(attributes, 'scalar_storage_order') === 'big-endian') {
    throw errorAt(body.token, 'big-endian storage order is not supported; exclude this file');
  }
  const fields = body.children.flatMap((member) => fieldsOf(context, member));
  const microsoft =
    hasAttribute(attributes, 'ms_struct') ||
    (context.target.microsoftBitFields && !hasAttribute(attributes, 'gcc_struct'));
  definition.layout = layOut(
    fields,
    { union: definition.union, pack, microsoft, ...placementOf(context, attributes) },
    context.target,
  );
  definition.definedIn = body.token.line.position.file;
  definition.transparent = hasAttribute(attributes, 'transparent_union');
}

function fits(value: bigint, type: IntegerType): boolean {
  return value >= minimumOf(scalarOf(type)) && value <= maximumOf(scalarOf(type));
}

function defineEnumeration(
  context: TypingContext,
  type: IntegerType,
  { attributes, underlying }: TaggedType,
  body: Syntax,
): void {
  const { types, target } = context;
  const enumerators: (Binding & { kind: 'enumerator' })[] = [];
  for (const [name, expression] of body.children.map((enumerator) => enumerator.children)) {
    const previous = enumerators.at(-1) ?? { value: -1n, type: types.int };
    const given = expression
      ? integerConstant(context, expression)
      : { value: previous.value + 1n, type: previous.type };
    const wide =
      given.type.kind === 'integer' && fits(given.value, given.type) ? given.type : types.integer('long long', true);
    const own = underlying ? type : fits(given.value, types.int) ? types.int : wide;
    enumerators.push({ kind: 'enumerator', value: given.value, type: own, system: name.token.line.system });
    context.scopes.declare(name.token.text, enumerators[enumerators.length - 1]);
  }
  if (underlying) return;
  const signed = enumerators.some(({ value }) => value < 0n);
  const sizes = target.shortEnums || hasAttribute(attributes, 'packed') ? [1, 2, 4, 8] : [types.int.bytes, 8];
  const candidates = sizes.map((bytes) => types.integerOfSize(bytes, signed));
  const smallest =
    candidates.find((candidate) => enumerators.every(({ value }) => fits(value, candidate))) ??
    types.integerOfSize(8, signed);
  // The type is completed in place, since a typedef may have named it before its body.
  Object.assign(type, withTypeAttributes(context, smallest, attributes));
  const allWiden = target.c23Keywords && enumerators.some((enumerator) => enumerator.type !== types.int);
  for (const enumerator of enumerators) if (allWiden || enumerator.type !== types.int) enumerator.type = type;
}

/** The struct, union or enum that `tagged` names or, with a `body`, defines. */
export function taggedType(
  context: TypingContext,
  tagged: TaggedType,
  body: Syntax | undefined,
  standsAlone: boolean,
): CType {
  const type = typeOfTag(context, tagged, body !== undefined || standsAlone);
  if (body !== undefined && type.kind === 'record') defineRecord(context, type, tagged, body);
  if (body !== undefined && type.kind === 'integer') defineEnumeration(context, type, tagged, body);
  return type;
}
