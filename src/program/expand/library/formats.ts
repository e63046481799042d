import type { Expression } from '../../../ir/expression.js';
import type { Builder } from '../builder.js';

/** The bytes that a `scanf` conversion with each length modifier may write, at most. */
const INTEGER_BYTES: Readonly<Record<string, number>> = { hh: 1, h: 2, '': 4 };
const FLOAT_BYTES: Readonly<Record<string, number>> = { '': 4, l: 8 };

export function literalText(pointer: Expression | undefined, builder: Builder): string | undefined {
  if (pointer?.kind === 'array') return literalText(pointer.pointer, builder);
  if (pointer?.kind !== 'address') return undefined;
  builder.initialiseObjects();
  const { readOnly, initial } = builder.objects[pointer.index];
  if (!readOnly || !initial) return undefined;
  let text = '';
  for (const { value } of initial) {
    if (value.kind !== 'constant' || value.type.bits !== 8) return undefined;
    text += String.fromCharCode(Number(BigInt.asUintN(8, value.value)));
  }
  return text;
}

/**
 * How many bytes a `printf` or `scanf` may write through each argument after its format; an entry is undefined for
 * a string of no given width. Empty if it writes through none, and undefined if the format does not tell.
 */
export function writtenByFormat(
  format: Expression | undefined,
  style: 'print' | 'scan',
  builder: Builder,
): (number | undefined)[] | undefined {
  const text = literalText(format, builder)?.replaceAll('%%', '');
  if (text === undefined) return undefined;
  if (style === 'print') return /%[^a-zA-Z]*[hljztqLZI]*n/.test(text) ? undefined : [];
  if (/[$[]/.test(text)) return undefined;
  const conversions = [...text.matchAll(/%(\*?)'?(\d*)'?([hljztqL]*)(.)/gs)].filter(([, suppressed]) => !suppressed);
  return conversions.map(([, , width, length, conversion]) => {
    if (width && !length && 'cs'.includes(conversion)) return Number(width) + Number(conversion === 's');
    if ('diuoxXn'.includes(conversion)) return INTEGER_BYTES[length] ?? 8;
    return 'aefgAEFG'.includes(conversion) ? (FLOAT_BYTES[length] ?? 16) : undefined;
  });
}

export function mayPrintPointers(format: Expression | undefined, builder: Builder): boolean {
  return /%[^a-zA-Z]*p|^$/.test(literalText(format, builder) ?? '');
}
