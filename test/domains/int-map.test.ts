import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forEach, type IntMap, intersect, lookup, overlay, refines, update } from '../../src/domains/int-map.js';

const edits = fc.array(fc.tuple(fc.oneof(fc.nat(20), fc.nat(2 ** 30)), fc.option(fc.nat(3), { nil: undefined })), {
  maxLength: 30,
});

function entriesOf(map: IntMap<number>) {
  const entries = new Map<number, number>();
  forEach(map, (value, key) => entries.set(key, value));
  return entries;
}

test('behaves as a Map does, also where two maps share subtrees', () => {
  const property = fc.property(edits, edits, edits, (common, left, right) => {
    const apply = (map: IntMap<number>, list: typeof common) =>
      list.reduce((result, [key, value]) => update(result, key, value), map);
    const model = (list: typeof common) =>
      new Map(
        [...new Map([...common, ...list])].flatMap(([key, value]) => (value === undefined ? [] : [[key, value]])),
      );
    const base = apply(undefined, common);
    const [a, b, first, second] = [apply(base, left), apply(base, right), model(left), model(right)];

    expect(entriesOf(a)).toEqual(first);
    for (const [key] of [...left, ...right]) expect(lookup(a, key)).toBe(first.get(key));
    const shared = [...first].filter(([key]) => second.has(key));
    expect(entriesOf(intersect(a, b, (x, y) => Math.max(x, y)))).toEqual(
      new Map(shared.map(([key, value]) => [key, Math.max(value, second.get(key) ?? 0)])),
    );
    expect(refines(a, b, (outer, inner) => inner <= outer)).toBe(
      [...second].every(([key, value]) => (first.get(key) ?? Infinity) <= value),
    );
    const isOdd = (key: number) => key % 2 === 1;
    expect(entriesOf(overlay(a, b, isOdd))).toEqual(
      new Map([...[...first].filter(([key]) => !isOdd(key)), ...[...second].filter(([key]) => isOdd(key))]),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
