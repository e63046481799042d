/** The value at `key`, which `create` supplies the first time. */
export function ensure<Key, Value>(map: Map<Key, Value>, key: Key, create: (key: Key) => Value): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = create(key);
    map.set(key, value);
  }
  return value;
}

export function append<Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): void {
  const items = map.get(key);
  if (items) items.push(item);
  else map.set(key, [item]);
}

/** What `find` returns for each item, but for `undefined`. For hot paths, where `flatMap` is several times slower. */
export function collect<Item, Result>(items: readonly Item[], find: (item: Item) => Result | undefined): Result[] {
  if (items.length === 1) {
    const result = find(items[0]);
    return result === undefined ? [] : [result];
  }
  const results: Result[] = [];
  for (const item of items) {
    const result = find(item);
    if (result !== undefined) results.push(result);
  }
  return results;
}

/** `flatMap` for hot paths. The list of a lone item is returned as it is. */
export function concatMap<Item, Result>(
  items: readonly Item[],
  find: (item: Item) => readonly Result[],
): readonly Result[] {
  if (items.length === 1) return find(items[0]);
  const results: Result[] = [];
  for (const item of items) for (const result of find(item)) results.push(result);
  return results;
}

export function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

export function isSubset<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a === b || (a.length <= b.length && a.every((item) => b.includes(item)));
}

/** Returns `a` itself if `b` adds nothing, so that equal sets stay shared. */
export function union<Item>(a: readonly Item[], b: readonly Item[]): readonly Item[] {
  return isSubset(b, a) ? a : [...a, ...b.filter((item) => !a.includes(item))];
}

/** Returns `a` itself if `b` removes nothing. */
export function intersection<Item>(a: readonly Item[], b: readonly Item[]): readonly Item[] {
  return isSubset(a, b) ? a : a.filter((item) => b.includes(item));
}

/** Like `Promise.all` over a map, with at most `limit` calls under way. */
export async function mapLimited<Item, Result>(
  items: readonly Item[],
  limit: number,
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  let next = 0;
  const lane = async (): Promise<void> => {
    while (next < items.length) {
      const index = next++;
      results[index] = await work(items[index]).catch((error) => {
        next = items.length;
        throw error;
      });
    }
  };
  await Promise.all(Array.from({ length: Math.min(limit, items.length) }, lane));
  return results;
}

/** By code unit, so that no order depends on the locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
