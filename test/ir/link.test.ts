import { describe, expect, it } from 'vitest';
import { link } from '../../src/ir/link.js';
import type { Unit, UnitSymbol } from '../../src/ir/unit.js';

const position = { file: '/a.c', line: 1, column: 1 };
const object = (linkage: UnitSymbol['linkage'], bytes = 4): UnitSymbol => ({
  name: 'x',
  kind: 'object',
  linkage,
  system: false,
  exposed: false,
  position,
  definition: { kind: 'object', bytes, initial: [], threadLocal: false, readOnly: false },
});
const declared = (more: Partial<UnitSymbol> = {}): UnitSymbol => ({
  ...object('strong'),
  definition: undefined,
  ...more,
});
const unit = (...symbols: UnitSymbol[]): Unit => ({
  file: '/a.c',
  sources: [],
  pointerBits: 64,
  symbols,
  assertions: [],
  systemEnumerators: new Map(),
  weakensOrders: false,
});

/** For each unit, the unit whose `x` it ends up with. */
function winners(...symbols: UnitSymbol[]) {
  const program = link(symbols.map((symbol) => unit(symbol)));
  return program.resolution.map(([index]) => program.symbols[index].unit);
}

describe('link', () => {
  it.each([
    ['a definition beats a declaration', [declared(), object('weak')], [1, 1]],
    ['strong beats tentative and weak', [object('weak'), object('tentative'), object('strong')], [2, 2, 2]],
    ['tentative beats weak', [object('weak'), object('tentative')], [1, 1]],
    ['the largest tentative definition wins', [object('tentative'), object('tentative', 8)], [1, 1]],
    ['the first weak definition wins', [object('weak'), object('weak')], [0, 0]],
    ['static names stay apart', [object('internal'), object('strong'), declared()], [0, 1, 1]],
    ['an external definition replaces inline ones', [object('inline'), object('strong')], [1, 1]],
    ['without one, each unit keeps its inline definition', [object('inline'), object('inline')], [0, 1]],
  ])('%s', (_, symbols, expected) => {
    expect(winners(...symbols)).toEqual(expected);
  });

  it('merges what declarations say of an undefined name', () => {
    const { symbols } = link([unit(declared({ linkage: 'weak', system: true })), unit(declared())]);
    expect(symbols).toMatchObject([{ linkage: 'strong', system: true, definition: undefined }]);
  });

  it('takes only an external function with a body for main', () => {
    const main = {
      ...object('strong'),
      name: 'main',
      kind: 'function',
      definition: { kind: 'function' },
    } as UnitSymbol;
    expect(link([unit(object('strong')), unit(main)]).main).toBe(1);
    expect(link([unit({ ...main, linkage: 'internal' })]).main).toBeUndefined();
    expect(link([unit({ ...main, definition: undefined })]).main).toBeUndefined();
  });
});
