import { maximumOf, minimumOf, type ScalarType, wrap } from '../../ir/scalar.js';
import { halt, Pointer, type Value } from '../value.js';
import { type Call, each, indivisible, type Models } from './call.js';

const PRINT_DIRECTIVE = /%([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?(hh|h|ll|l|j|z|t|L|)(.?)/gs;
const SCAN_DIRECTIVE = /%(\d*)(hh|h|ll|l|j|z|t|)(.?)|[ \t-\r]+|./gs;
const RADIXES: Readonly<Record<string, number>> = { d: 10, i: 10, u: 10, x: 16, X: 16, o: 8 };
const FIXED_WIDTHS: Readonly<Record<string, number>> = { hh: 8, h: 16, '': 32, ll: 64, j: 64 };
const LEADING_SPACE = /^[ \t-\r]*/;

function integerType(call: Call, length: string, signed: boolean): ScalarType {
  return { kind: 'integer', bits: FIXED_WIDTHS[length] ?? call.memory.pointerType.bits, signed };
}

/** What the format at argument `first` prints, if that is known. It halts the thread where printing is undefined. */
function format(call: Call, first: number): string | undefined {
  let next = first + 1;
  let isKnown = true;
  const text = call.text(first).replace(PRINT_DIRECTIVE, (_, flags, width, precision, length, conversion): string => {
    if (conversion === '%') return '%';
    if (!/^[diuxXocspfFeEgGaA]$/.test(conversion) || (length !== '' && 'cs'.includes(conversion))) halt();
    const columns = width === '*' ? call.size(next++) : Number(width);
    const limit = precision === undefined ? undefined : precision === '*' ? call.size(next++) : Number(precision);
    const index = next++;
    const value = call.value(index);
    let body: string | undefined;
    if (conversion === 's') body = call.text(index, limit);
    else if (typeof value === 'bigint' && limit === undefined) body = spell(call, value, length, conversion);
    if (body === undefined || /[+ #]/.test(flags) || columns > 1000) {
      isKnown = false;
      return '';
    }
    if (flags.includes('-')) return body.padEnd(columns);
    const sign = flags === '0' && body.startsWith('-') ? '-' : '';
    return sign + body.slice(sign.length).padStart(columns - sign.length, flags === '0' ? '0' : ' ');
  });
  return isKnown ? text : undefined;
}

function spell(call: Call, value: bigint, length: string, conversion: string): string | undefined {
  if (conversion === 'c') return String.fromCharCode(Number(value & 0xffn));
  if (!(conversion in RADIXES)) return undefined;
  const digits = wrap(value, integerType(call, length, 'di'.includes(conversion))).toString(RADIXES[conversion]);
  return conversion === 'X' ? digits.toUpperCase() : digits;
}

function printInto(call: Call, first: number, capacity: number): Value {
  const text = format(call, first) ?? halt();
  if (capacity > 0) call.writeText(call.pointer(0), `${text.slice(0, capacity - 1)}\0`);
  return BigInt(text.length);
}

/** The number that `text` starts with. It halts the thread if that is out of range, or has a base prefix. */
function parse(text: string, radix: number, type: ScalarType): { value: bigint; length: number } | undefined {
  const digit = radix === 16 ? '[\\da-f]' : radix === 10 ? '\\d' : halt();
  const match = new RegExp(`^[ \\t-\\r]*([-+]?)(${digit}+)(x?)`, 'i').exec(text);
  if (!match) return undefined;
  const [whole, sign, digits, prefix] = match;
  const value = BigInt(radix === 16 ? `0x${digits}` : digits) * (sign === '-' ? -1n : 1n);
  if ((prefix && radix === 16) || value < minimumOf(type) || value > maximumOf(type)) halt();
  return { value, length: whole.length - prefix.length };
}

function toInteger(call: Call, length: string, signed: boolean): Value {
  const number = parse(call.text(0), call.size(2), integerType(call, length, signed));
  if (!call.isNull(1))
    call.memory.store(call.pointer(1), call.memory.pointerType, call.pointer(0).plus(number?.length ?? 0));
  return number?.value ?? 0n;
}

/** Knows `%d`, `%u`, `%x` and `%s`, white space and literal text. */
function scan(call: Call): Value {
  let rest = call.text(0);
  let assigned = 0;
  for (const [directive, width, length, conversion] of call.text(1).matchAll(SCAN_DIRECTIVE)) {
    const isSpace = directive.replace(LEADING_SPACE, '') === '';
    if (isSpace || conversion !== undefined) rest = rest.replace(LEADING_SPACE, '');
    if (isSpace) continue;
    if (conversion !== undefined && !/^[duxs]$/.test(conversion)) halt();
    if (rest === '') return assigned === 0 ? -1n : BigInt(assigned);
    if (conversion === undefined) {
      if (!rest.startsWith(directive)) break;
      rest = rest.slice(1);
      continue;
    }
    const field = rest.slice(0, Number(width) || undefined);
    const taken = scanField(call, call.pointer(2 + assigned), field, length, conversion);
    if (taken === 0) break;
    rest = rest.slice(taken);
    assigned++;
  }
  return BigInt(assigned);
}

/** Returns how many characters of `field` it took. */
function scanField(call: Call, to: Pointer, field: string, length: string, conversion: string): number {
  if (conversion === 's') {
    const [word] = length === '' ? field.split(/[ \t-\r]/) : halt();
    call.writeText(to, `${word}\0`);
    return word.length;
  }
  const type = integerType(call, length, conversion === 'd');
  const number = parse(field, RADIXES[conversion], type);
  if (!number) return 0;
  call.memory.store(to, type, number.value);
  call.wrote(to, type.bits / 8);
  return number.length;
}

/** Output goes nowhere. No model opens a file, so a stream that is not null is one of the standard ones. */
function output(check: (call: Call) => unknown, stream?: number): (call: Call) => Value {
  return (call) => {
    if (stream !== undefined && (typeof call.value(stream) === 'bigint' || call.value(stream) instanceof Pointer))
      halt();
    call.haltIfCancelled();
    check(call);
    return call.unknown;
  };
}

const isStandardOutput = (call: Call): boolean => call.integer(0) === 1n || call.integer(0) === 2n;

export const FORMAT_MODELS: Models = {
  printf: output((call) => format(call, 0)),
  fprintf: output((call) => format(call, 1), 0),
  puts: output((call) => call.text(0)),
  fputs: output((call) => call.text(0), 1),
  perror: output((call) => call.isNull(0) || call.text(0)),
  ...each(
    'putchar fflush',
    output((call) => call.value(0)),
  ),
  ...each(
    'putc fputc',
    output((call) => call.value(0), 1),
  ),
  fwrite: output((call) => call.memory.readable(call.value(0), call.size(1) * call.size(2)), 3),
  write: output((call) => (isStandardOutput(call) ? call.memory.readable(call.value(1), call.size(2)) : halt())),
  ...indivisible({
    sprintf: (call) => printInto(call, 1, Number.POSITIVE_INFINITY),
    snprintf: (call) => printInto(call, 2, call.size(1)),
    sscanf: scan,
    atoi: (call) => parse(call.text(0), 10, integerType(call, '', true))?.value ?? 0n,
    atol: (call) => parse(call.text(0), 10, integerType(call, 'l', true))?.value ?? 0n,
    strtol: (call) => toInteger(call, 'l', true),
    strtoul: (call) => toInteger(call, 'l', false),
    strtoll: (call) => toInteger(call, 'll', true),
    strtoull: (call) => toInteger(call, 'll', false),
  }),
};
