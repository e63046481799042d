import type { Routine } from '../../thread.js';
import { type ConcreteValue, fromWords, POISON, poisoned, realOf } from '../../value.js';
import { each, type Model, type Models, type SystemCall } from '../call.js';
import { duplicate } from '../heap.js';
import { putText, standard, streamAt } from '../io/streams.js';
import { send } from '../io/transfer.js';
import { encode } from '../user-memory.js';
import { inList, integerType, listed, type NextArgument, pointerIn } from './arguments.js';
import { spellReal } from './decimal.js';

const DIRECTIVE = /%([-+ #0']*)(\*|\d*)(?:\.(\*|\d*))?(hh|h|ll|l|q|j|z|t|L|)(.?)/gs;
const RADIXES: Readonly<Record<string, number>> = { d: 10, i: 10, u: 10, x: 16, o: 8 };
const WIDEST = 100_000;

interface Directive {
  readonly flags: string;
  readonly precision: number | undefined;
  readonly length: string;
  /** In lower case. */
  readonly style: string;
}

/** The sign or prefix, and the rest: zeros that fill a field go between them. */
type Field = readonly [prefix: string, body: string, mayFill: boolean];

function signFor(isNegative: boolean, flags: string): string {
  return isNegative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
}

function integerField(
  call: SystemCall,
  { flags, precision, length, style }: Directive,
  { low, high }: ConcreteValue,
): Field {
  const isSigned = style === 'd' || style === 'i';
  const value = fromWords([low, high], integerType(call, length, isSigned));
  const spelt = value === 0n && precision === 0 ? '' : (value < 0n ? -value : value).toString(RADIXES[style]);
  const digits = spelt.padStart(precision ?? 0, '0');
  const base = style === 'x' && value !== 0n ? '0x' : style === 'o' && !digits.startsWith('0') ? '0' : '';
  return [isSigned ? signFor(value < 0n, flags) : flags.includes('#') ? base : '', digits, precision === undefined];
}

function realField({ flags, precision = 6, style }: Directive, { low, high }: ConcreteValue): Field {
  const real = realOf(low, high, 64);
  const sign = signFor(high < 0, flags);
  if (!Number.isFinite(real)) return [sign, Number.isNaN(real) ? 'nan' : 'inf', false];
  return [sign, spellReal(Math.abs(real), style, precision, flags.includes('#')), true];
}

function fieldFor(call: SystemCall, directive: Directive, value: ConcreteValue): Field {
  const { style, precision } = directive;
  if (style === 'c') return ['', String.fromCharCode(value.low & 0xff), false];
  if (style === 's') return ['', call.memory.text(pointerIn(call, value), precision), false];
  if (style !== 'p') return style in RADIXES ? integerField(call, directive, value) : realField(directive, value);
  return pointerIn(call, value) === 0
    ? ['', '(nil)', false]
    : integerField(call, { ...directive, flags: '#', length: 'z', style: 'x' }, value);
}

/** What the format in argument `index` prints. With `poison`, some of that is not known and is left out. */
export function format(
  call: SystemCall,
  index: number,
  next: NextArgument,
): { readonly text: string; readonly poison: number } {
  let poison = 0;
  const text = call.text(index).replace(DIRECTIVE, (_, flags, width, digits, length, conversion): string => {
    if (conversion === '%') return '%';
    const isWide = length !== '' && 'cs'.includes(conversion);
    if (!/^[diuxXocspfFeEgG]$/.test(conversion) || isWide) call.unsupported(`with %${length}${conversion}`);
    const number = (spelt: string): number => (spelt === '*' ? call.memory.known(next()).low : Number(spelt));
    const columns = number(width);
    const precision = digits === undefined ? -1 : number(digits);
    if (Math.abs(columns) > WIDEST || (precision > WIDEST && conversion !== 's'))
      call.unsupported('with so wide a field');
    const style = conversion.toLowerCase();
    const value = next();
    if (value.poison && style !== 's') {
      poison = value.poison;
      return '';
    }
    const [prefix, body, mayFill] = fieldFor(
      call,
      { flags, precision: precision < 0 ? undefined : precision, length, style },
      value,
    );
    const cased = (field: string): string => (style === conversion ? field : field.toUpperCase());
    if (flags.includes('-') || columns < 0) return cased(prefix + body).padEnd(Math.abs(columns));
    return cased(
      mayFill && flags.includes('0') ? prefix + body.padStart(columns - prefix.length, '0') : prefix + body,
    ).padStart(columns);
  });
  call.machine.fuel -= text.length;
  return { text, poison };
}

function knownText(call: SystemCall, index: number, next: NextArgument): string {
  const { text, poison } = format(call, index, next);
  return poison ? call.machine.undecided(poison, call.site) : text;
}

/** Text that is not known may go to another process, which cannot send it back. */
function* printTo(
  call: SystemCall,
  stream: number,
  index: number,
  next: NextArgument,
): Routine<number | ConcreteValue> {
  const { text, poison } = format(call, index, next);
  const isOutput = call.process.descriptors[streamAt(call, stream).descriptor]?.content.kind === 'output';
  if (poison && !isOutput) call.machine.undecided(poison, call.site);
  const result = yield* putText(call, stream, text, text.length);
  return poison ? poisoned(POISON.library) : result;
}

function printInto(call: SystemCall, capacity: number, index: number, next: NextArgument): number {
  const text = knownText(call, index, next);
  if (capacity > 0) call.memory.writeText(call.unsigned(0), text.slice(0, capacity - 1));
  return text.length;
}

/** `name`, and its form with a `v` that takes a `va_list`. The format is argument `index`. */
function family(
  name: string,
  index: number,
  print: (call: SystemCall, next: NextArgument) => ReturnType<Model>,
): Models {
  return {
    [name]: (call) => print(call, listed(call, index + 1)),
    [`v${name}`]: (call) => print(call, inList(call, index + 1)),
  };
}

export const PRINTING_MODELS: Models = {
  ...family('printf', 0, (call, next) => printTo(call, standard(call, 'stdout'), 0, next)),
  ...family('fprintf', 1, (call, next) => printTo(call, call.unsigned(0), 1, next)),
  ...family('sprintf', 1, (call, next) => printInto(call, Number.POSITIVE_INFINITY, 1, next)),
  ...family('snprintf', 2, (call, next) => printInto(call, call.unsigned(1), 2, next)),
  ...family('dprintf', 1, function* (call, next) {
    const sent = yield* send(call, call.int(0), { data: encode(knownText(call, 1, next)) });
    return sent < 0 ? call.fail(-sent) : sent;
  }),
  ...family('asprintf', 1, (call, next) => {
    const text = knownText(call, 1, next);
    call.memory.set(call.unsigned(0), duplicate(call, text));
    return text.length;
  }),
  ...family('syslog', 1, (call, next) => format(call, 1, next).text.length),
  ...each('openlog closelog', () => 0),
};
