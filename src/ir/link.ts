import type { LinkedSymbol, Program } from './program.js';
import type { Unit, UnitSymbol } from './unit.js';

export const STRENGTH: Readonly<Record<UnitSymbol['linkage'], number>> = {
  strong: 4,
  tentative: 3,
  weak: 2,
  inline: 1,
  internal: 0,
};

/**
 * Resolves the external names of `units`, of which there is at least one. Of equal definitions the first wins, as on
 * a linker's command line, so the caller keeps apart units that define one name strongly.
 */
export function link(units: readonly Unit[]): Program {
  const winners = new Map<string, LinkedSymbol>();
  const candidates = units.map(({ symbols }, unit) => symbols.map((symbol): LinkedSymbol => ({ ...symbol, unit })));
  for (const candidate of candidates.flat()) {
    if (candidate.linkage === 'internal') continue;
    const holder = winners.get(candidate.name);
    winners.set(candidate.name, holder ? combine(holder, candidate) : candidate);
  }

  const indices = new Map<LinkedSymbol, number>();
  const resolution = candidates.map((symbols) =>
    symbols.map((symbol) => {
      const target = resolve(symbol, winners);
      if (!indices.has(target)) indices.set(target, indices.size);
      return indices.get(target) as number;
    }),
  );

  const main = winners.get('main');
  return {
    units,
    symbols: [...indices.keys()],
    resolution,
    main: main?.definition?.kind === 'function' ? indices.get(main) : undefined,
    pointerBits: units[0].pointerBits,
  };
}

function resolve(symbol: LinkedSymbol, winners: ReadonlyMap<string, LinkedSymbol>): LinkedSymbol {
  if (symbol.linkage === 'internal') return symbol;
  const winner = winners.get(symbol.name) ?? symbol;
  // An inline definition is not exported: with no external one, each unit can only be running its own.
  return winner.linkage === 'inline' && symbol.definition ? symbol : winner;
}

function combine(holder: LinkedSymbol, rival: LinkedSymbol): LinkedSymbol {
  if (!holder.definition && !rival.definition) {
    // One strong reference makes the symbol required, and one system header says whose it is.
    return { ...stronger(holder, rival), system: holder.system || rival.system };
  }
  if (!holder.definition) return rival;
  if (!rival.definition) return holder;
  if (holder.linkage === 'tentative' && rival.linkage === 'tentative') {
    return sizeOf(rival) > sizeOf(holder) ? rival : holder;
  }
  return stronger(holder, rival);
}

function stronger(holder: LinkedSymbol, rival: LinkedSymbol): LinkedSymbol {
  return STRENGTH[rival.linkage] > STRENGTH[holder.linkage] ? rival : holder;
}

function sizeOf({ definition }: LinkedSymbol): number {
  return definition?.kind === 'object' ? definition.bytes : 0;
}
