import { ensure } from '../../support/collections.js';
import { MAX_FACTS } from '../limits.js';

/** Stands for the store of every cell's initial value, which precedes everything. */
export const INITIAL = -1;

/** The cell of a fact that only orders two nodes: a join and a thread's end, a lock and an unlock, two fences. */
export const NO_CELL = -1;

/** The cells of the facts that an allocation succeeded or failed. One that runs once cannot do both. */
export const OUTCOMES = { succeeded: -2, failed: -3 } as const;

/**
 * Some run of `reader` has happened, and took `cell` from some run of `source`. Since it says "some run", a fact stays
 * true for the rest of the execution, however often either node runs again.
 */
export interface Fact {
  readonly id: number;
  readonly reader: number;
  readonly source: number;
  readonly cell: number;
  /** False if a weak memory order lets the read happen without the source happening before it. */
  readonly synchronises: boolean;
}

/** Oldest first. */
export type Facts = readonly Fact[];

/** Makes equal facts the same object. */
export class FactTable {
  private readonly facts = new Map<string, Fact>();

  get(reader: number, source: number, cell: number, synchronises: boolean): Fact {
    const key = `${reader} ${source} ${cell} ${synchronises}`;
    return ensure(this.facts, key, () => ({ id: this.facts.size, reader, source, cell, synchronises }));
  }
}

/** Adds `fact` as the newest. Forgetting is always sound, so it replaces what its reader read of the cell before. */
export function withFact(facts: Facts, fact: Fact): Facts {
  const others = facts.filter((other) => other.reader !== fact.reader || other.cell !== fact.cell);
  others.push(fact);
  return others.length > MAX_FACTS ? others.slice(-MAX_FACTS) : others;
}

export function keyOfFacts(facts: Facts): string {
  return facts
    .map(({ id }) => id)
    .sort((a, b) => a - b)
    .join();
}
