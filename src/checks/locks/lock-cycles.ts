import { type Lock, mayAlias } from '../../summaries/flow/state.js';
import { MOST_LOCK_PAIRS } from '../../summaries/limits.js';
import type { Site } from '../../summaries/local/summary.js';
import { overlap } from '../../summaries/pointers/regions.js';
import { ensure } from '../../support/collections.js';
import { isCycle, stronglyConnected } from '../../support/components.js';
import type { HazardPlace, UnprovedHazard } from '../../verdicts/hazard.js';
import { comparePositions, placeAt, quoted, unproved } from '../listing.js';
import type { Safeguard } from '../proofs.js';
import type { Ordering } from '../threads/ordering.js';
import type { ThreadOverlap } from '../threads/parallel.js';
import { lockLabel, type Situation, type Situations } from '../threads/situations.js';
import type { Takers } from '../threads/takers.js';
import { type Holdings, siteAt } from './holdings.js';

/** A thread waits for one lock while it may hold another. */
interface Nesting {
  readonly held: Lock;
  readonly wanted: Lock;
  readonly situation: Situation;
  /** The fixed locks that it must hold meanwhile. */
  readonly gates: readonly Lock[];
  readonly waitsAt: Set<Site>;
  readonly takenAt: Set<Site>;
}

/**
 * In a deadlock each thread waits for a lock that the next holds, so their nestings form a cycle in which neighbours
 * run at once and hold no lock in common. A call that gives up instead of waiting is in none.
 */
export class LockCycles {
  private readonly nestings: readonly Nesting[];
  private readonly cycles: readonly (readonly Nesting[])[];

  constructor(
    private readonly situations: Situations,
    parallelism: ThreadOverlap,
    holdings: Holdings,
    takers: Takers,
    ordering: Ordering,
  ) {
    const found = new Map<string, Nesting>();
    for (const { slot, event } of situations.occurrences('acquire', 'wait')) {
      if (event.kind === 'acquire' && !event.waits) continue;
      const wanted = event.lock;
      for (const outer of situations.around(slot.instance)) {
        const situation = situations.within(outer, slot.state);
        const gates = situation.fixed.filter((gate) => !mayAlias(gate, wanted));
        for (const held of parallelism.isAlone(situation) ? [] : holdings.at(slot, outer)) {
          // Waiting for the very lock that is held is a misuse, or nests.
          if (held.name === wanted.name) continue;
          const key = `${held.region.id} ${wanted.region.id} ${situation.id}`;
          const nesting = ensure(found, key, () => ({
            held,
            wanted,
            situation,
            gates,
            waitsAt: new Set<Site>(),
            takenAt: new Set<Site>(),
          }));
          nesting.waitsAt.add(siteAt(situations, slot));
          const isLocal = slot.state.locks.includes(held);
          for (const site of isLocal
            ? takers.of(slot.instance, held.takers)
            : takers.ofLabel(slot.instance, slot.state, lockLabel(held)))
            nesting.takenAt.add(site);
        }
      }
    }
    const nestings = [...found.values()];
    this.nestings = nestings;
    const blocks = (a: Nesting, b: Nesting): boolean =>
      overlap(a.wanted.region, b.held.region) &&
      parallelism.mayCoincide(a.situation, b.situation) &&
      !ordering.shareLock(a.gates, b.gates);
    if (nestings.length > MOST_LOCK_PAIRS) this.cycles = [nestings];
    else {
      const edges = nestings.map((a) => nestings.flatMap((b, index) => (blocks(a, b) ? [index] : [])));
      this.cycles = stronglyConnected(edges.keys(), (index) => edges[index])
        .filter((component) => isCycle(component, (index) => edges[index]))
        .map((component) => component.map((index) => nestings[index]));
    }
  }

  get hazards(): UnprovedHazard[] {
    return this.cycles.map((cycle) => this.hazardOf(cycle));
  }

  /** A cycle breaks a safeguard only if it is one among plainly different locks, all of them known. */
  get safeguards(): Safeguard[] {
    const inCycle = new Set(this.cycles.flat().flatMap(({ waitsAt }) => [...waitsAt]));
    const isPlain = ({ held, wanted, situation }: Nesting): boolean =>
      !held.region.isUnknown &&
      !wanted.region.isUnknown &&
      situation.labels.includes(lockLabel(held)) &&
      !overlap(held.region, wanted.region);
    const plain = this.nestings.length > MOST_LOCK_PAIRS ? [] : this.cycles.filter((cycle) => cycle.every(isPlain));
    const broken = plain.flatMap((cycle) =>
      cycle.flatMap((nesting) =>
        [...nesting.waitsAt].map((site): Safeguard => {
          const hazard = this.hazardOf(cycle, nesting, site);
          const breaksAt = [hazard.place, ...hazard.others].map(({ position }) => position);
          return {
            kind: 'lock-order',
            key: lockLabel(nesting.wanted),
            place: hazard.place,
            status: 'broken',
            hazard,
            breaksAt,
          };
        }),
      ),
    );
    const kept = new Map<Site, Safeguard>();
    for (const { slot, event } of this.situations.occurrences('acquire')) {
      const site = siteAt(this.situations, slot);
      if (!inCycle.has(site))
        kept.set(site, {
          kind: 'lock-order',
          key: lockLabel(event.lock),
          place: placeAt(site, event.lock.text, 'locked here'),
          status: 'kept',
          restsOn: [],
        });
    }
    return [...kept.values(), ...broken];
  }

  private hazardOf(cycle: readonly Nesting[], chosen?: Nesting, at?: Site): UnprovedHazard {
    const subject = ({ text }: Lock): string => text || 'a lock';
    const waiting = ({ held, wanted }: Nesting, site: Site): HazardPlace =>
      placeAt(site, subject(wanted), `waits here for ${subject(wanted)}, holding ${subject(held)}`);
    const waits = cycle
      .flatMap((nesting) => [...nesting.waitsAt].map((site) => ({ nesting, site })))
      .sort((a, b) => comparePositions(a.site.position, b.site.position));
    const [nesting, site] = [chosen ?? waits[0].nesting, at ?? waits[0].site];
    const taken = cycle.flatMap(({ held, takenAt }) =>
      [...takenAt].map((one) => placeAt(one, subject(held), 'locked here')),
    );
    const [wanted, held] = [quoted(nesting.wanted.text, 'A lock'), quoted(nesting.held.text, 'another')];
    const isOneKind = overlap(nesting.held.region, nesting.wanted.region);
    const message = isOneKind
      ? `${wanted} is locked here while ${held} may be held, and it is not known that all threads take such locks in one order`
      : `${wanted} is locked here while ${held} is held, and other threads may take them in the opposite order`;
    return unproved(
      'deadlock',
      waiting(nesting, site),
      [...waits.map((wait) => waiting(wait.nesting, wait.site)), ...taken],
      isOneKind ? 'summarised-memory' : 'interference',
      message,
    );
  }
}
