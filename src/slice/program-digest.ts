import { createHash } from 'node:crypto';
import type { LinkedSymbol, Program } from '../ir/program.js';
import { compareText } from '../support/collections.js';

/**
 * The fields of the IR that only serve messages, or that number things within a unit. Every other field counts, so
 * one that is added later counts until it is listed here.
 */
const UNOBSERVABLE: ReadonlySet<string> = new Set([
  'position',
  'name',
  'tempNames',
  'text',
  'toText',
  'fromText',
  'pointeeTexts',
  'assertion',
  'unit',
]);

/**
 * Equal for two programs that differ only in positions, private names, the order and the files of their definitions,
 * and private code that nothing refers to.
 *
 * This is what a failing run needs. A slice leaves out whatever cannot change an assertion's values, but a run must
 * also get there, and nearly any statement can keep it from that: a library call may block or change hidden state, a
 * loop may outlast the budget, and an access or a division may trap.
 */
export function programDigest({ symbols, resolution, units, pointerBits }: Program): string {
  const numbers = new Map<number, number>();
  const numberOf = (symbol: number): number => {
    if (!numbers.has(symbol)) numbers.set(symbol, numbers.size);
    return numbers.get(symbol) as number;
  };
  const indices = [...symbols.keys()];
  // Constructors and linker sections keep the order of linking, which the program can observe.
  indices.filter((index) => runsUnnamed(symbols[index])).forEach(numberOf);
  indices
    .filter((index) => symbols[index].definition && symbols[index].linkage !== 'internal')
    .sort((a, b) => compareText(symbols[a].name, symbols[b].name))
    .forEach(numberOf);

  const enumerators = new Set(units.flatMap((unit) => [...unit.systemEnumerators].map(String)));
  const hash = createHash('sha256').update(`${pointerBits} ${[...enumerators].sort()}`);
  // The map grows while it is walked, by the symbols that each definition refers to.
  for (const index of numbers.keys()) {
    const symbol = symbols[index];
    const canonical = (key: string, value: unknown): unknown => {
      if (UNOBSERVABLE.has(key)) return undefined;
      if (isSymbolAddress(value)) return [value.type, numberOf(resolution[symbol.unit][value.index])];
      return typeof value === 'bigint' || typeof value === 'number' ? `${value}` : value;
    };
    hash.update(JSON.stringify([hasMeaningfulName(symbol) && symbol.name, symbol], canonical));
  }
  return hash.digest('base64');
}

function runsUnnamed({ definition, exposed }: LinkedSymbol): boolean {
  return exposed || (definition?.kind === 'function' && (definition.runsAtStart || definition.runsAtExit));
}

/** Other code can link to it, or it is a reserved name that a model may know. */
function hasMeaningfulName({ linkage, name }: LinkedSymbol): boolean {
  return linkage !== 'internal' || name.startsWith('__');
}

function isSymbolAddress(value: unknown): value is { readonly type: unknown; readonly index: number } {
  return typeof value === 'object' && value !== null && 'space' in value && value.space === 'symbol';
}
