import type { Guard } from '../../concurrency/locks.js';
import { ATOMIC, keyOfGuards, rivalOf } from '../../concurrency/locks.js';
import type { Facts } from '../../concurrency/order/facts.js';
import { includesValue, joinValues, type Value } from '../../domains/value.js';
import type { MemoryLayout } from '../../program/memory/memory.js';
import { ensure, intersection, isSubset } from '../../support/collections.js';
import { excludes, type Held } from '../locks/holds.js';
import { cellVariable } from '../variables.js';
import type { Lattice } from './partitions.js';
import { Dependents, GlobalUnknown } from './side-effects.js';
import type { Widening } from './widening.js';

/** A value that a store gives a cell, and the facts under which it did. */
export interface Stored {
  readonly value: Value;
  readonly facts: Facts;
}

/** How a store becomes visible to other threads: as it runs, or when an unlock publishes it. */
export interface Exposure {
  readonly store: number;
  /** The locks that have been held ever since the store. */
  readonly guards: readonly Guard[];
  readonly publication: { readonly unlock: number; readonly released: Guard } | undefined;
  readonly releaseFence: number | undefined;
}

export interface Interference extends Exposure {
  readonly stored: GlobalUnknown<Stored>;
}

export interface CellInterferences {
  readonly all: Interference[];
  readonly dependents: Dependents;
}

/**
 * A load under a lock sees a store made under it only as the unlock published it, and only until the load's own
 * section has touched the cell. In an atomic section no store at all comes between two accesses.
 */
export function isVisible({ guards, publication }: Exposure, cell: number, held: readonly Held[]): boolean {
  if (guards.some((guard) => excludes(held, guard))) return false;
  if (held.some(({ lock, settled }) => lock === ATOMIC && settled.includes(cell))) return false;
  if (!publication) return true;
  const rival = rivalOf(held, publication.released);
  return rival ? !rival.settled.includes(cell) : publication.released.lock === ATOMIC;
}

/** Whether `isVisible` gives the same answers on `cell` under both. */
export function seeTheSame(a: readonly Held[], b: readonly Held[], cell: number): boolean {
  const isAlike = ({ lock, exclusive, settled }: Held, index: number): boolean =>
    lock === b[index].lock &&
    exclusive === b[index].exclusive &&
    settled.includes(cell) === b[index].settled.includes(cell);
  return a === b || (a.length === b.length && a.every(isAlike));
}

/** The paper's `I`: what each thread's stores may show the others. */
export class Interferences {
  private readonly cells = new Map<number, CellInterferences & { readonly known: Map<string, Interference> }>();

  constructor(
    private readonly memory: MemoryLayout,
    private readonly widening: Widening,
    /** Without partitions it does not matter which unlock published a store. */
    private readonly tellsUnlocksApart: boolean,
  ) {}

  on(cell: number): CellInterferences {
    return this.entryOf(cell);
  }

  unknownOf(cell: number, exposure: Exposure): GlobalUnknown<Stored> {
    const { all, dependents, known } = this.entryOf(cell);
    const { store, guards, publication, releaseFence } = exposure;
    const published = publication
      ? `${this.tellsUnlocksApart && publication.unlock} ${keyOfGuards([publication.released])}`
      : '';
    return ensure(known, `${store} ${keyOfGuards(guards)} ${published} ${releaseFence}`, () => {
      const interference = {
        store,
        guards,
        publication,
        releaseFence,
        stored: new GlobalUnknown(this.latticeOf(cell), dependents),
      };
      all.push(interference);
      return interference;
    }).stored;
  }

  private entryOf(cell: number): CellInterferences & { readonly known: Map<string, Interference> } {
    return ensure(this.cells, cell, () => ({ all: [], dependents: new Dependents(), known: new Map() }));
  }

  latticeOf(cell: number): Lattice<Stored> {
    const variable = cellVariable(this.memory, cell);
    return {
      includes: (outer, inner) => isSubset(outer.facts, inner.facts) && includesValue(outer.value, inner.value),
      join: (a, b) => ({ value: joinValues(a.value, b.value), facts: intersection(a.facts, b.facts) }),
      widen: (previous, { value, facts }, age) => ({
        value: this.widening.widen(previous.value, value, variable, age),
        facts,
      }),
      kindOf: () => '',
    };
  }
}
