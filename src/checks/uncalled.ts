import { isSynchronisation } from '../slice/effects.js';
import { References } from '../slice/excerpts/references.js';
import type { Summaries } from '../summaries/summaries.js';

/**
 * The names of the functions that the program never calls, if any of those synchronises. They are mostly the part of a
 * library that its test program leaves out, and others will call them.
 */
export function uncalledFunctions({ program, pointsTo, graph }: Summaries): ReadonlySet<string> {
  const called = new Map(pointsTo.procedures.map((procedure) => [procedure.symbol, procedure]));
  const uncalled = [...program.symbols.keys()].filter(
    (symbol) => program.symbols[symbol].definition?.kind === 'function' && !called.has(symbol),
  );
  if (!uncalled.some((symbol) => program.symbols[symbol].linkage !== 'internal')) return new Set();
  const references = new References(program);
  const synchronises = (symbol: number): boolean => {
    const procedure = called.get(symbol);
    return procedure ? graph.synchronises(procedure) : isSynchronisation(program.symbols[symbol]);
  };
  if (!uncalled.some((from) => references.from(from).some(({ symbol }) => synchronises(symbol)))) return new Set();
  const names = new Set(uncalled.map((symbol) => program.symbols[symbol].name));
  for (const symbol of called.keys()) names.delete(program.symbols[symbol].name);
  return names;
}
