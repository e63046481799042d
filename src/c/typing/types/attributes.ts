import { errorAt, quote } from '../../syntax/token.js';
import { type Attribute, noteOf } from '../../syntax/tree.js';
import type { TypingContext } from '../context.js';
import { integerConstant } from '../expressions/expressions.js';
import { bytesOf } from '../expressions/literals.js';
import { typeOfOperand } from './declarators.js';
import type { Packing } from './layout.js';
import { alignmentOf, type CType, qualified } from './types.js';

const INTEGER_MODES: Readonly<Record<string, number>> = { QI: 1, byte: 1, HI: 2, SI: 4, DI: 8, TI: 16 };
const REAL_MODES: Readonly<Record<string, string>> = {
  H: '_Float16',
  S: 'float',
  D: 'double',
  X: 'long double',
  T: '__float128',
  K: '__float128',
};

export function findAttribute(attributes: readonly Attribute[], name: string): Attribute | undefined {
  return attributes.find((attribute) => attribute.name === name);
}

export function hasAttribute(attributes: readonly Attribute[], name: string): boolean {
  return findAttribute(attributes, name) !== undefined;
}

export function stringOperand(attributes: readonly Attribute[], name: string): string | undefined {
  const operand = attributes.find((attribute) => attribute.name === name && attribute.operand)?.operand;
  return operand && bytesOf(noteOf(operand, 'strings').tokens);
}

export function requestedAlignment(context: TypingContext, attributes: readonly Attribute[]): number | undefined {
  let largest = 0;
  for (const { name, operand } of attributes) {
    if (name !== 'aligned') continue;
    if (operand === undefined) largest = Math.max(largest, context.target.biggestAlignment);
    else if (operand.type === 'alignof_expression')
      largest = Math.max(largest, alignmentOf(typeOfOperand(context, operand)));
    else largest = Math.max(largest, Number(integerConstant(context, operand).value));
  }
  return largest || undefined;
}

export function placementOf(context: TypingContext, attributes: readonly Attribute[]): Packing {
  return { packed: hasAttribute(attributes, 'packed'), aligned: requestedAlignment(context, attributes) };
}

function withMode({ types, target }: TypingContext, type: CType, attribute: Attribute): CType {
  const token = attribute.operand?.token ?? attribute.token;
  const [, lanes, mode] = /^_*(?:V(\d+))?(.*?)_*$/.exec(token.text) ?? [];
  if (type.kind === 'pointer') return type;
  const bytes = /^(word|pointer|unwind_word)$/.test(mode) ? target.pointerBytes : INTEGER_MODES[mode];
  const real = /^.[FC]$/.test(mode) ? REAL_MODES[mode[0]] : undefined;
  const scalar = bytes && type.kind === 'integer' ? types.integerOfSize(bytes, type.signed) : real && types.real(real);
  if (!scalar) throw errorAt(token, `the machine mode ${quote(token)} is not supported; use a standard type`);
  if (mode.endsWith('C')) return types.complex(scalar);
  return qualified(lanes === undefined ? scalar : types.vector(scalar, Number(lanes) * scalar.bytes), type);
}

/** As in gcc, the attribute reaches through pointers, arrays and functions to the type of their elements. */
function asVector(context: TypingContext, type: CType, bytesFor: (elementBytes: number) => number): CType {
  if (type.kind === 'pointer') return { ...type, target: asVector(context, type.target, bytesFor) };
  if (type.kind === 'array') return { ...type, element: asVector(context, type.element, bytesFor) };
  if (type.kind === 'function') return { ...type, result: asVector(context, type.result, bytesFor) };
  return type.kind === 'integer' || type.kind === 'opaque'
    ? qualified(context.types.vector(type, bytesFor(type.bytes)), type)
    : type;
}

/** Applies the attributes that turn the declared type into another. */
export function withTypeAttributes(context: TypingContext, declared: CType, attributes: readonly Attribute[]): CType {
  let type = declared;
  for (const attribute of attributes) {
    const { name, operand } = attribute;
    if (name === 'mode') type = withMode(context, type, attribute);
    else if (operand && (name === 'vector_size' || name === 'ext_vector_type')) {
      const count = Number(integerConstant(context, operand).value);
      type = asVector(context, type, (bytes) =>
        name === 'vector_size' ? count : 2 ** Math.ceil(Math.log2(count)) * bytes,
      );
    } else if (name === 'noreturn' && type.kind === 'pointer' && type.target.kind === 'function') {
      type = { ...type, target: { ...type.target, noReturn: true } };
    }
  }
  return type;
}
