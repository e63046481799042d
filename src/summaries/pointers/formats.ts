import type { LinkedSymbol, Program } from '../../ir/program.js';
import type { FormatArgument } from '../../libc/row.js';
import { FIRST_SYMBOL, type SummaryStep } from '../local/summary.js';
import { atomOf } from '../local/terms.js';
import type { Size } from './regions.js';

/** What a conversion does with its argument. */
export interface Conversion {
  readonly writes: boolean;
  /** What it reads or writes through the argument, which is 0 for a plain value. */
  readonly size: Size;
  /** It prints or scans an address. */
  readonly isAddress: boolean;
}

const VALUE: Conversion = { writes: false, size: 0, isAddress: false };
const INTEGER_BYTES: Readonly<Record<string, number>> = { hh: 1, h: 2, '': 4 };
const FLOAT_BYTES: Readonly<Record<string, number>> = { '': 4, l: 8 };

export function textOf({ definition }: LinkedSymbol): string | undefined {
  if (definition?.kind !== 'object' || !definition.readOnly) return undefined;
  let text = '';
  for (const { value } of definition.initial) {
    if (value.kind !== 'constant' || value.type.bits !== 8) return undefined;
    text += String.fromCharCode(Number(BigInt.asUintN(8, value.value)));
  }
  return text;
}

/** Whether `printf` would store a count through an argument, if `text` were its format. */
export function storesCount(text: string): boolean {
  return /%[^a-zA-Z%]*[hljztqLZI]*n/.test(text.replaceAll('%%', ''));
}

function printed(conversion: string): Conversion {
  if (conversion === 'n') return { ...VALUE, writes: true, size: 8 };
  return 'sS'.includes(conversion) ? { ...VALUE, size: 'string' } : { ...VALUE, isAddress: conversion === 'p' };
}

function scanned(length: string, conversion: string): Conversion {
  const integer = 'diuoxXn'.includes(conversion) ? (INTEGER_BYTES[length] ?? 8) : undefined;
  const real = 'aefgAEFG'.includes(conversion) ? (FLOAT_BYTES[length] ?? 16) : undefined;
  return { writes: true, size: integer ?? real ?? 'string', isAddress: 'pm'.includes(conversion) };
}

/** One for each argument of `call` after the format, if that is a literal which says so plainly. */
export function conversionsOf(program: Program, format: FormatArgument, call: SummaryStep): Conversion[] | undefined {
  const operand = call.operands[format.argument + 1];
  const literal = operand && atomOf(operand.term);
  const symbol = literal?.kind === 'object' ? program.symbols[literal.object - FIRST_SYMBOL] : undefined;
  const text = symbol && textOf(symbol)?.replaceAll('%%', '');
  if (text === undefined || /%[^a-zA-Z%]*[$[]/.test(text)) return undefined;
  return [...text.matchAll(/%([^a-zA-Z]*)([hljztqLZI]*)(.)/gs)].flatMap(([, flags, length, conversion]) => {
    const stars = [...flags.matchAll(/\*/g)].map(() => VALUE);
    if (format.style === 'scan') return stars.length > 0 ? [] : scanned(length, conversion);
    return conversion === 'm' ? stars : [...stars, printed(conversion)];
  });
}
