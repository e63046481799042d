import { type Facts, keyOfFacts } from '../../concurrency/order/facts.js';
import { append, groupBy, intersection } from '../../support/collections.js';
import { FACTS_COMPARED } from '../limits.js';

export interface Partition {
  readonly facts: Facts;
}

export interface Lattice<Item> {
  includes(outer: Item, inner: Item): boolean;
  join(a: Item, b: Item): Item;
  /** `joined` includes `previous`, which has grown `age` times. */
  widen(previous: Item, joined: Item, age: number): Item;
  /** Items of different kinds, such as states that hold different locks, are the last to be merged. */
  kindOf(item: Item): string;
}

export function withoutIncluded<Item>(items: readonly Item[], lattice: Lattice<Item>): Item[] {
  let kept: Item[] = [];
  for (const item of items) {
    if (kept.some((other) => lattice.includes(other, item))) continue;
    kept = kept.filter((other) => !lattice.includes(item, other));
    kept.push(item);
  }
  return kept;
}

/** At most `bound` partitions that cover `items`. Where some must merge, environments join and facts intersect. */
export function bounded<Item extends Partition>(
  items: readonly Item[],
  bound: number,
  lattice: Lattice<Item>,
): readonly Item[] {
  if (items.length <= 1) return items;
  const joinAll = (group: readonly Item[]): Item => group.reduce((a, b) => lattice.join(a, b));
  if (bound === 1) return [joinAll(items)];

  const distinct = items.length <= 8 * bound ? withoutIncluded(items, lattice) : items;
  if (distinct.length <= bound) return distinct;
  const kinds = distinct.map((item) => lattice.kindOf(item));
  for (const count of [...FACTS_COMPARED, 0]) {
    const groups = groupsWithin(bound, distinct, ({ facts }, index) =>
      count === 0 ? kinds[index] : `${kinds[index]} ${keyOfFacts(facts.slice(-count))}`,
    );
    if (groups) return groups.map(joinAll);
  }
  return [joinAll(distinct)];
}

/** Undefined as soon as there are more than `bound`. */
function groupsWithin<Item>(
  bound: number,
  items: readonly Item[],
  keyOf: (item: Item, index: number) => string,
): Item[][] | undefined {
  const groups = new Map<string, Item[]>();
  for (let index = 0; index < items.length; index++) {
    append(groups, keyOf(items[index], index), items[index]);
    if (groups.size > bound) return undefined;
  }
  return [...groups.values()];
}

/** A bounded set of partitions that only grows, and stops growing: at a loop's head, or between threads. */
export class Accumulator<Item extends Partition> {
  items: readonly Item[] = [];
  /** Some item is wider than what was put in, so narrowing may gain. */
  widened = false;
  private ages: number[] = [];

  /** An item is widened once it has grown `delay` times. */
  constructor(
    private readonly lattice: Lattice<Item>,
    private readonly delay: number,
  ) {}

  reset(items: readonly Item[]): void {
    this.items = items;
    this.ages = items.map(() => 0);
  }

  /**
   * Takes in `incoming`, and tells whether that added anything. While there is room, an item with new facts gets a
   * partition of its own, and so does one of the first `twins` that have the same facts.
   */
  absorb(incoming: readonly Item[], bound: number, twins: number): boolean {
    const { lattice } = this;
    const fresh = incoming.filter((item) => !this.items.some((known) => lattice.includes(known, item)));
    if (fresh.length === 0) return false;
    const items = [...this.items];
    const merges = new Map<number, Item[]>();
    const keyOf = (item: Item): string => `${lattice.kindOf(item)} ${keyOfFacts(item.facts)}`;
    const positions = groupBy(items.keys(), (index) => (bound === 1 ? '' : keyOf(items[index])));
    for (const item of bounded(fresh, bound, lattice)) {
      const key = bound === 1 ? '' : keyOf(item);
      const same = positions.get(key) ?? [];
      if (items.length < bound && same.length < twins) {
        append(positions, key, items.length);
        items.push(item);
        this.ages.push(0);
      } else append(merges, same.at(-1) ?? this.closest(items, item), item);
    }
    for (const [index, others] of merges) {
      const joined = others.reduce((a, b) => lattice.join(a, b), items[index]);
      const age = this.ages[index]++;
      this.widened ||= age >= this.delay;
      items[index] = age < this.delay ? joined : lattice.widen(items[index], joined, age);
    }
    this.items = items;
    return true;
  }

  /** The item that loses the fewest facts in a merge with `item`. */
  private closest(items: readonly Item[], item: Item): number {
    const kind = this.lattice.kindOf(item);
    const costs = items.map((other) => {
      const lost = other.facts.length + item.facts.length - 2 * intersection(other.facts, item.facts).length;
      return this.lattice.kindOf(other) === kind ? lost : lost + 1000;
    });
    return costs.lastIndexOf(Math.min(...costs));
  }
}
