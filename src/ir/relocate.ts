import { ensure } from '../support/collections.js';
import type { Position, Unit } from './unit.js';

/** The same unit with other paths. */
export function relocate(unit: Unit, move: (path: string) => string): Unit {
  const paths = new Map<string, string>();
  const positions = new Map<Position, Position>();
  const moved = <Item extends { readonly position: Position }>(item: Item): Item => ({
    ...item,
    position: ensure(positions, item.position, (old) => ({ ...old, file: ensure(paths, old.file, move) })),
  });
  return {
    ...unit,
    file: move(unit.file),
    sources: unit.sources.map(move),
    assertions: unit.assertions.map(moved),
    symbols: unit.symbols.map((symbol) => {
      const { definition } = symbol;
      return definition?.kind === 'function'
        ? moved({ ...symbol, definition: { ...definition, nodes: definition.nodes.map(moved) } })
        : moved(symbol);
    }),
  };
}
