import { append, ensure } from '../../support/collections.js';
import { MAX_EVENTS } from '../limits.js';
import { type Fact, NO_CELL } from './facts.js';
import type { StaticOrder } from './program-order.js';

/** One run, which has happened, of one of `nodes`. */
export type Event = readonly number[];

export interface Read {
  readonly reader: number;
  readonly source: number;
  readonly cell: number;
}

/** The events that some facts speak of, by index. The last read is that of the load being decided. */
export interface Events {
  readonly events: readonly Event[];
  readonly reads: readonly Read[];
  /** The events that store to each cell that is read. */
  readonly stores: ReadonlyMap<number, readonly number[]>;
  /** Pairs of the last store to a cell before an event, and that event. */
  readonly storesBefore: readonly (readonly [number, number])[];
}

/**
 * A node that runs once is one event wherever it is mentioned. Each mention of any other node is an event of its own,
 * which may or may not be the same run as another. A fact about a cell that `isFollowed` rejects only orders.
 */
export function eventsOf(facts: readonly Fact[], order: StaticOrder, isFollowed: (cell: number) => boolean): Events {
  const events: Event[] = [];
  const onlyRuns = new Map<number, number>();
  const eventOf = (nodes: Event): number => {
    const add = (): number => events.push(nodes) - 1;
    return nodes.length === 1 && order.runsOnce(nodes[0]) ? ensure(onlyRuns, nodes[0], add) : add();
  };

  const stores = new Map<number, number[]>();
  const addStore = (cell: number, event: number): void => {
    if (!stores.get(cell)?.includes(event)) append(stores, cell, event);
  };
  const reads = facts.map((fact): Read => {
    const cell = fact.cell >= 0 && isFollowed(fact.cell) ? fact.cell : NO_CELL;
    const [source, reader] = [eventOf([fact.source]), eventOf([fact.reader])];
    if (cell !== NO_CELL) addStore(cell, source);
    if (cell !== NO_CELL && order.overwrites(fact.reader, cell)) addStore(cell, reader);
    return { reader, source, cell };
  });

  // A store that is a new event at each mention is worth one only where a rule applies to it at once.
  const mayMatter = (last: Event, event: number, cell: number): boolean =>
    (last.length === 1 && order.runsOnce(last[0])) ||
    reads.some(
      (read) =>
        read.cell === cell &&
        (read.reader === event || last.every((store) => order.mustPrecede(events[read.source][0], store))),
    );

  // Of the stores that must have run before an event, the last implies all that the earlier ones do.
  const storesBefore: [number, number][] = [];
  const cells = [...stores.keys()];
  for (let event = events.length - 1; event >= 0; event--) {
    for (const cell of cells) {
      const last = events.length < MAX_EVENTS ? order.lastStores(events[event][0], cell) : undefined;
      if (!last || !mayMatter(last, event, cell)) continue;
      const store = eventOf(last);
      addStore(cell, store);
      storesBefore.push([store, event]);
    }
  }
  return { events, reads, stores, storesBefore };
}

/** Two events are surely different runs only if they are of different nodes. */
export function areDistinct(a: Event, b: Event): boolean {
  return !a.some((node) => b.includes(node));
}
