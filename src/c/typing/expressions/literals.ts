import { maximumOf } from '../../../ir/scalar.js';
import { decodeBytes, encodeBytes } from '../../decode.js';
import { errorAt, quote, type Token } from '../../syntax/token.js';
import type { TypedExpression } from '../ast.js';
import { constant, entity } from '../build.js';
import type { TypingContext } from '../context.js';
import { type IntegerType, qualified, scalarOf } from '../types/types.js';
import { floating } from './conversions.js';

export const STRING_NAME = 'a string literal';

const INTEGER = /^(0x[\da-f]+|0b[01]+|0o?[0-7]+|[1-9]\d*|0)(u?(?:ll?|wb)?|(?:ll?|wb)u)$/;
const REAL =
  /^(?:0x([\da-f]*)\.?([\da-f]*)p([+-]?\d+)|((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?))([ij]?)(f\d+x?|d[fdl]|bf16|[fldqw]?)([ij]?)$/;
const REAL_SUFFIXES: Readonly<Record<string, string>> = {
  '': 'double',
  d: 'double',
  f: 'float',
  l: 'long double',
  w: '__float80',
  q: '__float128',
  bf16: '__bf16',
  df: '_Decimal32',
  dd: '_Decimal64',
  dl: '_Decimal128',
};
const ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27, E: 27 };
const PIECE = /\\(?:([0-7]{1,3})|x([\da-fA-F]+)|u([\da-fA-F]{4})|U([\da-fA-F]{8})|(.))|[^\\]+/gs;

function integerType(context: TypingContext, value: bigint, decimal: boolean, suffix: string): IntegerType {
  const { types, target } = context;
  const unsigned = suffix.includes('u');
  if (suffix.includes('wb')) return types.bitInteger(value.toString(2).length + (unsigned ? 0 : 1), !unsigned);
  const names = (['int', 'long', 'long long'] as const).slice(suffix.split('l').length - 1);
  for (const name of names) {
    const mayBeUnsigned = !decimal || (target.standard < 199901 && name !== 'int');
    for (const signed of unsigned ? [false] : mayBeUnsigned ? [true, false] : [true]) {
      const type = types.integer(name, signed);
      if (value <= maximumOf(scalarOf(type))) return type;
    }
  }
  if (target.clang || unsigned || !decimal) return types.integer('long long', false);
  return types.integer(target.pointerBytes === 8 ? '__int128' : 'long long', true);
}

export function numberLiteral(context: TypingContext, token: Token): TypedExpression {
  const text = token.text.toLowerCase().replaceAll("'", '');
  const integer = INTEGER.exec(text);
  if (integer !== null) {
    const [, digits, suffix] = integer;
    const value = BigInt(digits.replace(/^0(?=\d)/, '0o'));
    return constant(integerType(context, value, digits[0] !== '0', suffix), value, token);
  }
  const real = REAL.exec(text);
  if (real === null || /^\d+[fldqw]?$/.test(text))
    throw errorAt(token, `syntax error: ${quote(token)} is not a number; mend it`);
  const [, whole, fraction, exponent, decimal, before, suffix, after] = real;
  const type = context.types.real(REAL_SUFFIXES[suffix] ?? `_Float${suffix.slice(1)}`);
  const label = `${type.name} ${token.text}`;
  if (before || after) return floating(context.types.complex(type), label, [], token);
  const value =
    decimal === undefined
      ? Number(BigInt(`0x0${whole}${fraction}`)) * 2 ** (Number(exponent) - 4 * fraction.length)
      : Number(decimal);
  // A long double with more digits than a double holds may differ from it.
  return floating(type, label, [], token, type.bytes > 8 && text.length > 16 ? undefined : value);
}

function prefixOf(token: Token): string {
  return token.text.slice(0, token.text.indexOf(token.kind === 'string' ? '"' : "'"));
}

function elementType({ types, target }: TypingContext, prefix: string): IntegerType {
  if (prefix === 'L') return types.wideCharacter;
  if (prefix === 'u8' && target.c23Keywords) return types.integer('byte', false);
  return prefix === 'u' || prefix === 'U' ? types.integerOfSize(prefix === 'u' ? 2 : 4, false) : types.char;
}

/** The code units of a string or character literal, each of `bytes` bytes. */
function codeUnits(token: Token, bytes: number): number[] {
  const units: number[] = [];
  const addText = (text: string): void => {
    if (bytes === 4) for (const character of text) units.push(character.codePointAt(0) ?? 0);
    else for (let index = 0; index < text.length; index++) units.push(text.charCodeAt(index));
  };
  for (const [piece, octal, hex, short, long, other] of token.text
    .slice(prefixOf(token).length + 1, -1)
    .matchAll(PIECE)) {
    if (octal ?? hex) units.push(octal ? Number.parseInt(octal, 8) : Number.parseInt(hex.slice(-8), 16));
    else if (other !== undefined) units.push(ESCAPES[other] ?? other.charCodeAt(0));
    else if (short ?? long) {
      const character = String.fromCodePoint(Math.min(Number.parseInt(short ?? long, 16), 0x10ffff));
      addText(bytes === 1 ? encodeBytes(character) : character);
    } else addText(bytes === 1 ? piece : decodeBytes(piece));
  }
  return units;
}

export function characterLiteral(context: TypingContext, token: Token): TypedExpression {
  const prefix = prefixOf(token);
  const element = prefix === 'u8' ? context.types.integer('byte', false) : elementType(context, prefix);
  const units = codeUnits(token, element.bytes);
  if (prefix !== '') return constant(element, units.at(-1) ?? 0, token);
  if (units.length === 1) return { ...constant(element, units[0], token), type: context.types.int };
  return constant(
    context.types.int,
    units.reduce((value, unit) => (value << 8) | (unit & 0xff), 0),
    token,
  );
}

/** The text of adjacent string literals, one byte in each character. */
export function bytesOf(tokens: readonly Token[]): string {
  return Buffer.from(tokens.flatMap((token) => codeUnits(token, 1))).toString('latin1');
}

/** A string literal is a read-only array. Equal ones are one object, as compilers make them. */
export function stringLiteral(context: TypingContext, tokens: readonly Token[]): TypedExpression {
  const [token] = tokens;
  const prefix = tokens.map(prefixOf).find((candidate) => candidate !== '') ?? '';
  const element = elementType(context, prefix);
  const units = tokens.flatMap((part) => codeUnits(part, element.bytes));
  const key = `"${prefix}${units}`;
  let global = context.provided.get(key);
  if (global === undefined) {
    const initialiser = units.map((unit, index) => ({
      offset: index * element.bytes,
      bit: 0,
      value: constant(element, unit, token),
    }));
    const type = qualified({ kind: 'array', element, length: units.length + 1 }, { const: true });
    global = context.addGlobal({ name: STRING_NAME, type, token, internal: true, system: false, initialiser });
    context.provided.set(key, global);
  }
  return { ...entity(global, token), type: { kind: 'array', element, length: units.length + 1 } };
}
