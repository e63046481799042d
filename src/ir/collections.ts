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
