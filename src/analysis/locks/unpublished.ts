import type { Guard } from '../../concurrency/locks.js';
import { keyOfGuards } from '../../concurrency/locks.js';
import { ensure } from '../../support/collections.js';

/** A store made under `guards` that may still be its cell's latest. Each unlock of one of them publishes it. */
export interface Unpublished {
  readonly id: number;
  readonly store: number;
  readonly cell: number;
  readonly guards: readonly Guard[];
}

/** By ascending id. A lock that is held for long gathers hundreds, and every merge compares two such lists. */
export type UnpublishedStores = readonly Unpublished[];

/** Makes equal entries the same object. */
export class UnpublishedTable {
  private readonly entries = new Map<string, Unpublished>();

  get(store: number, cell: number, guards: readonly Guard[]): Unpublished {
    const key = `${store} ${cell} ${keyOfGuards(guards)}`;
    return ensure(this.entries, key, () => ({ id: this.entries.size, store, cell, guards }));
  }
}

export function listsAll(outer: UnpublishedStores, inner: UnpublishedStores): boolean {
  if (outer === inner) return true;
  let found = 0;
  for (let index = 0; found < inner.length && outer.length - index >= inner.length - found; index++)
    if (outer[index] === inner[found]) found++;
  return found === inner.length;
}

export function joinUnpublished(a: UnpublishedStores, b: UnpublishedStores): UnpublishedStores {
  if (listsAll(a, b)) return a;
  if (listsAll(b, a)) return b;
  return [...new Set([...a, ...b])].sort((first, second) => first.id - second.id);
}
