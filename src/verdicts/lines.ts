import type { Position } from '../ir/unit.js';

type Line = Pick<Position, 'file' | 'line'>;

/** Equal for positions on one line. Only an assertion's column is exact, so everything else goes by lines. */
export function lineKey({ file, line }: Line): string {
  return `${line}:${file}`;
}

export function lineKeysOf(placed: readonly { readonly position: Line }[]): Set<string> {
  return new Set(placed.map(({ position }) => lineKey(position)));
}

/** The first of `items` for each key, in order. */
export function distinctBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Item[] {
  const first = new Map<string, Item>();
  for (const item of items) if (!first.has(keyOf(item))) first.set(keyOf(item), item);
  return [...first.values()];
}

/** The variable or member that an lvalue ends in: `lock` for `pool->slots[i].lock`, and for `&lock[i]`. */
export function lastNameIn(lvalue: string): string {
  return /[\w$]+(?=\W*$)/.exec(lvalue.replace(/\[[^\]]*\]/g, ''))?.[0] ?? '';
}
