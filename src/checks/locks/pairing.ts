import type { Instance } from '../../summaries/flow/instance.js';
import { type Lock, mayAlias } from '../../summaries/flow/state.js';
import type { Site } from '../../summaries/local/summary.js';
import { ensure } from '../../support/collections.js';
import { lineOf, placeAt, unproved } from '../listing.js';
import type { Safeguard } from '../proofs.js';
import type { Situations } from '../threads/situations.js';
import type { Takers } from '../threads/takers.js';
import { type Holdings, siteAt } from './holdings.js';
import { lockName } from './lock-misuse.js';

/**
 * Which unlock each lock pairs with, in a hopeful run. A lock that a wrapper takes counts at the call in the function
 * that also releases it, so that one use of the wrapper does not hide another.
 */
export class Pairing {
  /** By the call that takes a lock: those that release it. */
  readonly releasers = new Map<Site, Set<Site>>();
  private readonly kept = new Map<Site, Safeguard[]>();
  private readonly broken = new Map<Site, Safeguard[]>();
  private readonly locks = new Map<Site, Lock>();

  constructor(
    private readonly situations: Situations,
    holdings: Holdings,
    private readonly takers: Takers,
  ) {
    for (const { slot, event } of situations.occurrences('release', 'wait', 'released-below')) {
      const site = siteAt(situations, slot);
      if (event.held) this.pair(slot.instance, event.held, site, event.kind === 'wait');
      else if (event.kind !== 'released-below')
        this.reportStray(slot.instance, event.lock, site, event.kind === 'wait', 0);
    }
    for (const { thread, entry, lock } of holdings.leaks) {
      const { name } = entry.procedure.summary;
      const end = thread.kind === 'outside' ? `\`${name}\` returns` : `the thread of \`${name}\` can end`;
      if (lock.name || lock.isLost) this.reportKept(entry, lock, `${end} without unlocking it`, []);
    }
    const { main, summaries } = situations.flow;
    for (const entry of main.entries)
      for (const { locks, unsure } of entry.procedure.symbol === summaries.program.main ? entry.statesAt('return') : [])
        for (const lock of [...locks, ...unsure.filter(({ isLost }) => isLost)])
          this.reportKept(entry, lock, 'is not unlocked again', []);
    for (const { slot, event } of situations.occurrences('acquire', 'destroy')) {
      const { lock } = event;
      const isSame = ({ region, isLost }: Lock): boolean =>
        isLost === true && region === lock.region && lock.name !== undefined && summaries.isFixed(lock.name);
      const held = slot.state.locks.find(({ name }) => name === lock.name) ?? slot.state.unsure.find(isSame);
      if (!held || (event.kind === 'acquire' && !(event.waits && this.blocks(held, lock)))) continue;
      this.reportKept(
        slot.instance,
        held,
        `is still held when it is ${event.kind === 'acquire' ? 'locked again' : 'destroyed'}`,
        [siteAt(situations, slot)],
      );
    }
    this.findUnreleased();
  }

  get safeguards(): Safeguard[] {
    const kept = [...this.releasers].flatMap(([site, releasers]): Safeguard[] => {
      const lock = this.locks.get(site);
      const restsOn = [...releasers].map(({ position }) => position);
      return lock
        ? [{ kind: 'release', key: '', place: placeAt(site, lock.text, 'locked here'), status: 'kept', restsOn }]
        : [];
    });
    const broken = [...this.broken.values()].flat();
    const keyOf = ({ kind, place }: Safeguard): string => `${kind} ${lineOf(place.position)}`;
    const brokenKeys = new Set(broken.map(keyOf));
    return [...[...kept, ...[...this.kept.values()].flat()].filter((one) => !brokenKeys.has(keyOf(one))), ...broken];
  }

  private blocks(held: Lock, wanted: Lock): boolean {
    const { type, region } = wanted;
    if (type === 'semaphore' || type === 'once' || (held.mode === 'read' && wanted.mode === 'read')) return false;
    return type === 'mutex' ? this.situations.flow.summaries.primitives.seemsDefault(region) : type !== 'recursive';
  }

  private pair(instance: Instance, held: Lock, site: Site, isWait: boolean): void {
    if (held.type === 'semaphore') return;
    const takers = this.takers.of(instance, held.takers);
    for (const taker of isWait ? [] : takers) ensure(this.releasers, taker, () => new Set()).add(site);
    for (const taker of isWait ? [] : held.outermost) if (typeof taker !== 'number') this.locks.set(taker, held);
    const known = this.kept.get(site)?.[0];
    const restsOn = [
      ...new Set([...(known?.status === 'kept' ? known.restsOn : []), ...takers.map(({ position }) => position)]),
    ];
    this.kept.set(site, [
      { kind: 'holding', key: '', place: placeAt(site, held.text, 'unlocked here'), status: 'kept', restsOn },
    ]);
  }

  private break(
    site: Site,
    kind: 'release' | 'holding',
    lock: Lock,
    here: string,
    message: string,
    others: readonly Site[],
  ): void {
    const known = ensure(this.broken, site, () => []);
    if (lock.type === 'semaphore' || known.some((other) => other.kind === kind)) return;
    const subject = lock.text || 'a lock';
    const hazard = unproved(
      'lock-misuse',
      placeAt(site, subject, here),
      others.map((other) => placeAt(other, subject, 'still held here')),
      'imprecise',
      message,
    );
    known.push({
      kind,
      key: '',
      place: hazard.place,
      status: 'broken',
      hazard,
      breaksAt: others.map(({ position }) => position),
    });
  }

  private reportKept(instance: Instance, lock: Lock, fate: string, others: readonly Site[]): void {
    for (const site of this.takers.of(instance, lock.takers))
      this.break(
        site,
        'release',
        lock,
        'locked here',
        `${lockName(lock)} is locked here, and on some path ${fate.startsWith('is ') ? `it ${fate}` : fate}`,
        others,
      );
  }

  /** The unlock counts at each call of a wrapper that only unlocks, too. */
  private reportStray(instance: Instance, lock: Lock, site: Site, isWait: boolean, depth: number): void {
    const { summaries } = this.situations.flow;
    const around = this.situations.around(instance);
    const isInDoubt = around.every(
      ({ thread, held }) =>
        thread.kind === 'outside' || held.some((other) => mayAlias({ ...other, name: undefined }, lock)),
    );
    if (isInDoubt || (lock.type === 'mutex' && summaries.primitives.mentions('checking-mutexes'))) return;
    const here = isWait ? 'waited on here' : 'unlocked here';
    this.break(
      site,
      'holding',
      lock,
      here,
      `${lockName(lock)} is ${here}, and on some path the thread does not hold it`,
      [],
    );
    if (depth > 2 || summaries.graph.takes(instance.procedure)) return;
    for (const { slot } of this.situations.callers.get(instance) ?? [])
      this.reportStray(slot.instance, lock, siteAt(this.situations, slot), isWait, depth + 1);
  }

  /** A lock that no path releases, in a thread that never ends or in a program that calls `exit`. */
  private findUnreleased(): void {
    for (const instance of this.situations.instances) {
      const held = new Set(instance.slots.flatMap((slots) => slots?.flatMap(({ state }) => state.locks) ?? []));
      for (const lock of held)
        for (const site of lock.takers)
          if (typeof site !== 'number' && !this.releasers.has(site))
            this.break(
              site,
              'release',
              lock,
              'locked here',
              `${lockName(lock)} is locked here, and is never unlocked`,
              [],
            );
    }
  }
}
