import type { Cell, State } from './state.js';

export interface Access {
  readonly cell: Cell;
  readonly thread: number;
  readonly line: number;
  readonly writes: boolean;
  readonly isAtomic: boolean;
}

interface Numbered extends Access {
  readonly bit: bigint;
  conflicts: bigint;
}

/** Whatever knows of accesses: a thread by its number, a lock, a release sequence, or what a fence has kept. */
export type Knower = number | string;

const EVERYTHING = 'all that has been done';

function conflict(a: Access, b: Access) {
  const overlap = a.cell === b.cell || a.cell === b.cell.block || a.cell.block === b.cell;
  return overlap && a.thread !== b.thread && (a.writes || b.writes) && !(a.isAtomic && b.isAtomic);
}

/**
 * Happens-before as sets, with no clocks, so that a loop comes back to the same state. Each knower has the set of
 * accesses whose latest occurrence happens before it. That loses no race: whoever has missed an earlier occurrence has
 * missed the latest too.
 */
export class HappensBefore {
  private readonly accesses: Numbered[] = [];
  private readonly ofCell = new Map<Cell, Numbered[]>();
  private readonly indices = new Map<Knower, number>([[EVERYTHING, 0]]);

  /** Records `access`, and returns the earlier ones that it races with. */
  perform(state: State, access: Access): Access[] {
    const { bit, conflicts } = this.numbered(access);
    const { knowledge } = state;
    const missed = conflicts & this.known(state, EVERYTHING) & ~this.known(state, access.thread);
    if (this.known(state, EVERYTHING) & bit) {
      for (let index = 0; index < knowledge.length; index++) if (knowledge[index]) knowledge[index] &= ~bit;
    }
    for (const knower of [EVERYTHING, access.thread]) knowledge[this.indexOf(knower)] = this.known(state, knower) | bit;
    return missed ? this.accesses.filter((other) => other.bit & missed) : [];
  }

  tell(state: State, from: Knower, to: Knower) {
    const news = this.known(state, from);
    if (news) state.knowledge[this.indexOf(to)] = this.known(state, to) | news;
  }

  forget(state: State, knower: Knower) {
    if (this.known(state, knower)) state.knowledge[this.indexOf(knower)] = 0n;
  }

  private known({ knowledge }: State, knower: Knower) {
    return knowledge[this.indices.get(knower) ?? knowledge.length] ?? 0n;
  }

  private indexOf(knower: Knower) {
    if (!this.indices.has(knower)) this.indices.set(knower, this.indices.size);
    return this.indices.get(knower) as number;
  }

  private numbered(access: Access): Numbered {
    const { cell, thread, line, writes, isAtomic } = access;
    const alike = this.ofCell.get(cell) ?? [];
    const found = alike.find(
      (other) =>
        other.line === line && other.thread === thread && other.writes === writes && other.isAtomic === isAtomic,
    );
    if (found) return found;
    const added = { ...access, bit: 1n << BigInt(this.accesses.length), conflicts: 0n };
    for (const other of this.accesses.filter((other) => conflict(access, other))) {
      other.conflicts |= added.bit;
      added.conflicts |= other.bit;
    }
    this.accesses.push(added);
    this.ofCell.set(cell, [...alike, added]);
    return added;
  }
}
