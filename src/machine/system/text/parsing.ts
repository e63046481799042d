import { maximumOf, minimumOf, type ScalarType, wrap } from '../../../ir/scalar.js';
import { LIMITS } from '../../limits.js';
import { undefinedBehaviour } from '../../stop.js';
import type { Routine } from '../../thread.js';
import { fromReal } from '../../value.js';
import { ERRORS } from '../abi.js';
import { each, type Model, type Models, type SystemCall } from '../call.js';
import { EOF, getByte, standard, use } from '../io/streams.js';
import { decode, encode } from '../user-memory.js';
import { inList, integerType, listed, type NextArgument, pointerIn } from './arguments.js';

const SPACE = /^[ \t-\r]*/;
const REAL = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/i;
const SCAN_DIRECTIVE = /%(\*?)(\d*)(hh|h|ll|l|j|z|t|L|)(\[\^?\]?[^\]]*\]|.?)|[ \t-\r]+|./gs;
const SCAN_RADIXES: Readonly<Record<string, number>> = { d: 10, u: 10, i: 0, x: 16, X: 16, o: 8 };

interface Parsed<Value> {
  readonly value: Value;
  /** The characters that it took, blanks before it included. */
  readonly length: number;
}

/** The integer that `text` starts with. A `radix` of 0 is told from its prefix. */
function parseInteger(text: string, radix: number): Parsed<bigint> | undefined {
  const [start, sign, prefix] = /^[ \t-\r]*([-+]?)(0x(?=[\da-f]))?/i.exec(text) as RegExpExecArray;
  const isHexadecimal = prefix !== undefined && (radix === 0 || radix === 16);
  const first = start.length - (prefix && !isHexadecimal ? 2 : 0);
  const base = isHexadecimal ? 16 : radix || (text[first] === '0' ? 8 : 10);
  let [value, length] = [0n, first];
  for (; Number.parseInt(text[length] ?? '', 36) < base; length++)
    value = value * BigInt(base) + BigInt(Number.parseInt(text[length], 36));
  return length > first ? { value: sign === '-' ? -value : value, length } : undefined;
}

function parseReal(call: SystemCall, text: string, bits: number): Parsed<number> | undefined {
  const rest = text.replace(SPACE, '');
  if (/^[-+]?(0x|inf|nan)/i.test(rest)) call.unsupported('on a number that is not decimal');
  const spelt = REAL.exec(rest)?.[0];
  if (spelt === undefined) return undefined;
  const value = bits === 32 ? Math.fround(Number(spelt)) : Number(spelt);
  const isTiny = Math.abs(value) < (bits === 32 ? 2 ** -126 : 2 ** -1022) && /^[^e]*[1-9]/i.test(spelt);
  if (!Number.isFinite(value) || isTiny) call.fail(ERRORS.ERANGE);
  return { value, length: text.length - rest.length + spelt.length };
}

/** The number at the first argument. It is read up to the character that ends it, which need not be a null byte. */
function readNumber<Value>(
  call: SystemCall,
  parse: (text: string) => Parsed<Value> | undefined,
): Parsed<Value> | undefined {
  const { memory } = call;
  const text = decode(memory.glance(call.unsigned(0), LIMITS.numberCharacters, (byte) => byte === 0));
  const parsed = parse(text);
  const length = parsed?.length ?? text.length - text.replace(SPACE, '').length;
  // A sign, an exponent or a prefix that the limit cuts off may take a few characters more.
  if (length > LIMITS.numberCharacters - 4) call.unsupported('on so long a number');
  memory.knownBytes(call.unsigned(0), length + 1);
  call.machine.fuel -= 4 * length;
  return parsed;
}

const readInteger = (call: SystemCall, radix: number): Parsed<bigint> | undefined =>
  readNumber(call, (text) => parseInteger(text, radix));
const readReal = (call: SystemCall, bits: number): Parsed<number> | undefined =>
  readNumber(call, (text) => parseReal(call, text, bits));

function mayStartNumber(call: SystemCall, text: string): boolean {
  if (text.length > LIMITS.numberCharacters) call.unsupported('on so long a number');
  return /^[-+]?[\w.]*(?:e[-+]\d*)?$/i.test(text);
}

function storeEnd<Value>(call: SystemCall, parsed: Parsed<Value> | undefined): Value | undefined {
  if (!call.isNull(1)) call.memory.set(call.unsigned(1), call.unsigned(0) + (parsed?.length ?? 0));
  return parsed?.value;
}

function clamp(call: SystemCall, value: bigint, type: ScalarType): bigint {
  const least = type.signed ? minimumOf(type) : -maximumOf(type);
  if (value >= least && value <= maximumOf(type)) return wrap(value, type);
  call.fail(ERRORS.ERANGE);
  return type.signed && value < 0n ? least : maximumOf(type);
}

function toInteger(length: string, signed: boolean): Model {
  return (call) => {
    const radix = call.int(2);
    if (radix < 0 || radix === 1 || radix > 36) return call.fail(ERRORS.EINVAL, 0);
    return clamp(call, storeEnd(call, readInteger(call, radix)) ?? 0n, integerType(call, length, signed));
  };
}

function fitting(call: SystemCall, value: bigint, type: ScalarType): bigint {
  const fits = value <= maximumOf(type) && value >= (type.signed ? minimumOf(type) : -maximumOf(type));
  return fits ? value : undefinedBehaviour(`${call.name}() reads a number that is out of range`);
}

/** What `scanf` reads from: `peek` gives a character that lies ahead, or '' at the end, and `take` moves on. */
interface Source {
  peek(ahead: number): Routine<string>;
  take(count: number): void;
}

/** The longest run of characters that `accepts`, without taking it. */
function* ahead(source: Source, limit: number, accepts: (next: string, before: string) => boolean): Routine<string> {
  let text = '';
  while (text.length < limit) {
    const next = yield* source.peek(text.length);
    if (next === '' || !accepts(next, text)) break;
    text += next;
  }
  return text;
}

function memberTest(conversion: string): (character: string) => boolean {
  if (conversion === 'c') return () => true;
  if (conversion === 's') return (character) => !/[ \t-\r]/.test(character);
  const isNegated = conversion[1] === '^';
  const ranges = [...conversion.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gs)];
  return (character) => ranges.some(([, from, to = from]) => from <= character && character <= to) !== isNegated;
}

/** Reads one field, and stores it at `to` if there is one. Returns the characters that it took, or 0 if it does not match. */
function* scanField(
  call: SystemCall,
  source: Source,
  [width, length, conversion]: readonly string[],
  to: () => number,
): Routine {
  const { memory } = call;
  const limit = Number(width) || (conversion === 'c' ? 1 : Number.POSITIVE_INFINITY);
  if (/^[cs[]/.test(conversion) && length === '') {
    const text = yield* ahead(source, limit, memberTest(conversion));
    if (conversion === 'c' && text.length < limit) call.unsupported('at the end of its input');
    const pointer = text === '' ? 0 : to();
    if (pointer) memory.write(pointer, { data: encode(conversion === 'c' ? text : `${text}\0`) });
    return text.length;
  }
  const isReal = /^[feg]$/i.test(conversion) && (length === '' || length === 'l');
  if (!isReal && !(conversion in SCAN_RADIXES)) call.unsupported(`with %${length}${conversion}`);
  const text = yield* ahead(source, limit, (next, before) => mayStartNumber(call, before + next));
  const bits = length === 'l' ? 64 : 32;
  const parsed = isReal ? parseReal(call, text, bits) : parseInteger(text, SCAN_RADIXES[conversion]);
  // What a library does with the start of a number that comes to nothing differs.
  if (parsed ? /^[-+]?0x|\d\.?e/i.test(text) && /^[xe]/i.test(text.slice(parsed.length)) : /^[-+.]/.test(text)) {
    call.unsupported('on half a number');
  }
  const pointer = parsed ? to() : 0;
  if (pointer && typeof parsed?.value === 'number') memory.set(pointer, fromReal(parsed.value, bits), bits / 8);
  if (pointer && typeof parsed?.value === 'bigint') {
    const type = integerType(call, length, 'di'.includes(conversion));
    memory.set(pointer, fitting(call, parsed.value, type), type.bits / 8);
  }
  return parsed?.length ?? 0;
}

function* scan(call: SystemCall, source: Source, format: string, next: NextArgument): Routine {
  let [assigned, taken] = [0, 0];
  const take = (count: number): void => {
    source.take(count);
    taken += count;
  };
  for (const [directive, skips, width, length, conversion] of format.matchAll(SCAN_DIRECTIVE)) {
    const isSpace = directive.replace(SPACE, '') === '';
    if (isSpace || (conversion !== undefined && !/^[cn[]/.test(conversion))) {
      while (/[ \t-\r]/.test(yield* source.peek(0))) take(1);
    }
    if (isSpace) continue;
    if (conversion === 'n') {
      if (!skips) call.memory.set(pointerIn(call, next()), taken, integerType(call, length, true).bits / 8);
      continue;
    }
    const character = yield* source.peek(0);
    if (character === '') return assigned === 0 ? EOF : assigned;
    const isLiteral = conversion === undefined || conversion === '%';
    const count = isLiteral
      ? Number(character === directive.at(-1))
      : yield* scanField(call, source, [width, length, conversion], () => (skips ? 0 : pointerIn(call, next())));
    if (count === 0) break;
    take(count);
    if (!isLiteral && !skips) assigned++;
  }
  return assigned;
}

function scanText(call: SystemCall, next: NextArgument): Routine {
  let text = call.text(0);
  const source: Source = {
    // biome-ignore lint/correctness/useYield: text in memory never makes a thread wait
    *peek(offset) {
      return text[offset] ?? '';
    },
    take(count) {
      text = text.slice(count);
    },
  };
  return scan(call, source, call.text(1), next);
}

function* scanStream(call: SystemCall, address: number, format: string, next: NextArgument): Routine {
  const stream = yield* use(call, address);
  const seen: number[] = [];
  const source: Source = {
    *peek(offset) {
      if (offset === seen.length) {
        const byte = yield* getByte(call, stream);
        if (byte === EOF) return '';
        seen.push(byte);
      }
      return String.fromCharCode(seen[offset]);
    },
    take: (count) => seen.splice(0, count),
  };
  const assigned = yield* scan(call, source, format, next);
  stream.pushedBack.push(...seen.reverse());
  stream.isAtEnd &&= seen.length === 0;
  return assigned;
}

export const PARSING_MODELS: Models = {
  strtol: toInteger('l', true),
  strtoul: toInteger('l', false),
  ...each('strtoll strtoimax', toInteger('ll', true)),
  ...each('strtoull strtoumax', toInteger('ll', false)),
  ...Object.fromEntries(
    Object.entries({ atoi: '', atol: 'l', atoll: 'll' }).map(([name, length]) => [
      name,
      (call: SystemCall) => fitting(call, readInteger(call, 10)?.value ?? 0n, integerType(call, length, true)),
    ]),
  ),
  strtod: (call) => storeEnd(call, readReal(call, 64)) ?? 0,
  strtof: (call) => storeEnd(call, readReal(call, 32)) ?? 0,
  atof: (call) => readReal(call, 64)?.value ?? 0,
  sscanf: (call) => scanText(call, listed(call, 2)),
  vsscanf: (call) => scanText(call, inList(call, 2)),
  fscanf: (call) => scanStream(call, call.unsigned(0), call.text(1), listed(call, 2)),
  scanf: (call) => scanStream(call, standard(call, 'stdin'), call.text(0), listed(call, 1)),
};
