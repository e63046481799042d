/**
 * A persistent map from 31-bit integers: Okasaki and Gill's Patricia tree. Operations keep unchanged subtrees
 * shared, so comparing or merging two related maps costs only as much as their difference.
 */
export type IntMap<Value> = Tree<Value> | undefined;

/** A leaf has `bit` 0. A fork holds the keys whose bits below `bit` equal `key`, split by that bit. */
interface Tree<Value> {
  readonly key: number;
  readonly bit: number;
  readonly value: Value | undefined;
  readonly clear: IntMap<Value>;
  readonly set: IntMap<Value>;
}

function leaf<Value>(key: number, value: Value): Tree<Value> {
  return { key, bit: 0, value, clear: undefined, set: undefined };
}

function withChildren<Value>(fork: Tree<Value>, clear: IntMap<Value>, set: IntMap<Value>): IntMap<Value> {
  if (clear === fork.clear && set === fork.set) return fork;
  return clear && set ? { key: fork.key, bit: fork.bit, value: undefined, clear, set } : (clear ?? set);
}

function covers<Value>(fork: Tree<Value>, key: number): boolean {
  return (key & (fork.bit - 1)) === fork.key;
}

export function lookup<Value>(map: IntMap<Value>, key: number): Value | undefined {
  let tree = map;
  while (tree && tree.bit !== 0) tree = key & tree.bit ? tree.set : tree.clear;
  return tree?.key === key ? tree.value : undefined;
}

/** Sets `key` to `value`, or removes it if `value` is undefined. */
export function update<Value>(map: IntMap<Value>, key: number, value: Value | undefined): IntMap<Value> {
  if (!map || (map.bit === 0 && map.key === key)) {
    if (value === undefined) return undefined;
    return map?.value === value ? map : leaf(key, value);
  }
  if (map.bit !== 0 && covers(map, key)) {
    return key & map.bit
      ? withChildren(map, map.clear, update(map.set, key, value))
      : withChildren(map, update(map.clear, key, value), map.set);
  }
  if (value === undefined) return map;
  const difference = key ^ map.key;
  const bit = difference & -difference;
  const added = leaf(key, value);
  const isSet = (key & bit) !== 0;
  return { key: key & (bit - 1), bit, value: undefined, clear: isSet ? map : added, set: isSet ? added : map };
}

/** The keys that both maps have. `merge` sees only values that differ, and may drop a key. */
export function intersect<Value>(
  a: IntMap<Value>,
  b: IntMap<Value>,
  merge: (first: Value, second: Value, key: number) => Value | undefined,
): IntMap<Value> {
  if (a === b) return a;
  if (!a || !b) return undefined;
  if (a.bit === 0 || b.bit === 0) {
    const key = a.bit === 0 ? a.key : b.key;
    const first = lookup(a, key);
    const second = lookup(b, key);
    if (first === undefined || second === undefined) return undefined;
    const value = first === second ? first : merge(first, second, key);
    if (value === undefined) return undefined;
    if (a.bit === 0 && value === first) return a;
    return b.bit === 0 && value === second ? b : leaf(key, value);
  }
  if (a.bit === b.bit) {
    if (a.key !== b.key) return undefined;
    const clear = intersect(a.clear, b.clear, merge);
    const set = intersect(a.set, b.set, merge);
    return withChildren(clear === b.clear && set === b.set ? b : a, clear, set);
  }
  if (a.bit < b.bit) return covers(a, b.key) ? intersect(b.key & a.bit ? a.set : a.clear, b, merge) : undefined;
  return covers(b, a.key) ? intersect(a, a.key & b.bit ? b.set : b.clear, merge) : undefined;
}

/** Whether `inner` has every key of `outer`, each with a value that `outer`'s includes. */
export function refines<Value>(
  inner: IntMap<Value>,
  outer: IntMap<Value>,
  includes: (outer: Value, inner: Value) => boolean,
): boolean {
  if (inner === outer || !outer) return true;
  if (!inner) return false;
  if (outer.value !== undefined) {
    const value = lookup(inner, outer.key);
    return value !== undefined && includes(outer.value, value);
  }
  if (inner.bit === 0 || inner.bit > outer.bit || !covers(inner, outer.key)) return false;
  if (inner.bit < outer.bit) return refines(outer.key & inner.bit ? inner.set : inner.clear, outer, includes);
  return refines(inner.clear, outer.clear, includes) && refines(inner.set, outer.set, includes);
}

export function filter<Value>(map: IntMap<Value>, keep: (key: number) => boolean): IntMap<Value> {
  if (!map) return undefined;
  if (map.bit === 0) return keep(map.key) ? map : undefined;
  return withChildren(map, filter(map.clear, keep), filter(map.set, keep));
}

export function forEach<Value>(map: IntMap<Value>, visit: (value: Value, key: number) => void): void {
  if (!map) return;
  if (map.value !== undefined) visit(map.value, map.key);
  forEach(map.clear, visit);
  forEach(map.set, visit);
}

/** `base`, with the keys that `chosen` picks as they are in `other`, present or not. */
export function overlay<Value>(
  base: IntMap<Value>,
  other: IntMap<Value>,
  chosen: (key: number) => boolean,
): IntMap<Value> {
  if (base === other) return base;
  if (base && other && base.bit !== 0 && base.bit === other.bit && base.key === other.key) {
    return withChildren(base, overlay(base.clear, other.clear, chosen), overlay(base.set, other.set, chosen));
  }
  let result = filter(base, (key) => !chosen(key) || lookup(other, key) !== undefined);
  forEach(other, (value, key) => {
    if (chosen(key)) result = update(result, key, value);
  });
  return result;
}
