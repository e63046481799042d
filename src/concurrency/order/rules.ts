import { groupBy } from '../../support/collections.js';
import type { Section } from '../locks.js';
import type { EventGraph } from './event-graph.js';
import { areDistinct, type Event, type Events } from './events.js';
import type { StaticOrder } from './program-order.js';

/** Adds to `graph` the order that the rule deduces from what it holds already. */
export type Rule = (graph: EventGraph, events: Events, order: StaticOrder) => void;

function allPrecede(a: Event, b: Event, order: StaticOrder): boolean {
  for (const first of a) for (const second of b) if (!order.mustPrecede(first, second)) return false;
  return true;
}

/** Rules 1 and 2: the order within a thread, and that of creation and joining. */
export const programOrderRule: Rule = (graph, { events, storesBefore }, order) => {
  for (const [store, event] of storesBefore) graph.order(store, event);
  for (let a = 0; a < events.length; a++) {
    for (let b = 0; b < events.length; b++) {
      if (a === b || graph.precedes(a, b)) continue;
      if (allPrecede(events[a], events[b], order)) graph.order(a, b);
    }
  }
};

/**
 * Rule 5: a load cannot read a store that it precedes, so its source precedes it.
 * With the overwrite rule this also gives rule 6: a store between two loads follows the first one's source,
 * so a second load of that source would have to precede the store.
 */
export const readsFromRule: Rule = (graph, { reads }) => {
  for (const { source, reader } of reads) graph.order(source, reader);
};

/** Facts are about the past: all their events precede the load that is being decided. */
export const presentRule: Rule = (graph, { reads }) => {
  const present = reads[reads.length - 1].reader;
  for (const { reader } of reads.slice(0, -1)) graph.order(reader, present);
};

/** Rule 3: a load precedes every store to its cell that follows its source. An update may itself be that store. */
export const overwriteRule: Rule = (graph, { events, reads, stores }) => {
  for (const { source, reader, cell } of reads) {
    for (const store of stores.get(cell) ?? []) {
      if (graph.precedes(source, store) && areDistinct(events[store], events[reader])) graph.order(reader, store);
    }
  }
};

/** Coherence: any other store to a load's cell that precedes the load precedes its source. */
export const coherenceRule: Rule = (graph, { events, reads, stores }) => {
  for (const { source, reader, cell } of reads) {
    for (const store of stores.get(cell) ?? []) {
      if (graph.precedes(store, reader) && areDistinct(events[store], events[source])) graph.order(store, source);
    }
  }
};

/** Critical sections of one lock do not overlap: if any event of one precedes an event of another, all do. */
export const exclusionRule: Rule = (graph, { events }, order) => {
  const isEntered = (section: Section): boolean =>
    section.acquiredAt !== undefined && order.runsOnce(section.acquiredAt);
  const members = events.flatMap(([first, ...others], event) =>
    order
      .sectionsAt(first)
      .filter((section) => isEntered(section) && others.every((node) => isInside(node, section, order)))
      .map((section) => ({ section, event })),
  );
  const sections = [...groupBy(members, ({ section }) => section.acquiredAt).values()];
  for (const earlier of sections) {
    for (const later of sections) {
      const [a, b] = [earlier[0].section, later[0].section];
      if (earlier === later || a.lock !== b.lock || !(a.exclusive || b.exclusive)) continue;
      if (!earlier.some((first) => later.some((second) => graph.precedes(first.event, second.event)))) continue;
      for (const first of earlier) for (const second of later) graph.order(first.event, second.event);
    }
  }
};

function isInside(node: number, { acquiredAt }: Section, order: StaticOrder): boolean {
  return order.sectionsAt(node).some((section) => section.acquiredAt === acquiredAt);
}
