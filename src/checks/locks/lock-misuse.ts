import { lockArgumentOf } from '../../summaries/effects/call-graph.js';
import type { MutexKind } from '../../summaries/effects/primitives.js';
import type { Slot } from '../../summaries/flow/instance.js';
import { MILESTONES } from '../../summaries/flow/milestones.js';
import { type Lock, mayAlias } from '../../summaries/flow/state.js';
import type { Site } from '../../summaries/local/summary.js';
import { overlap, type Region } from '../../summaries/pointers/regions.js';
import { ensure } from '../../support/collections.js';
import type { UnprovedHazard } from '../../verdicts/hazard.js';
import type { ReasonKind } from '../../verdicts/reason.js';
import { grouped, placeAt, quoted, unproved } from '../listing.js';
import { excludes, Ordering } from '../threads/ordering.js';
import type { ThreadOverlap } from '../threads/parallel.js';
import { lockLabel, type Situation, type Situations, type SlotEvent } from '../threads/situations.js';
import type { Takers } from '../threads/takers.js';
import { type Holdings, type Leak, siteAt } from './holdings.js';

export function lockName({ text }: Lock): string {
  return quoted(text, 'A lock');
}

/** Lists the calls that are not proved to use their lock rightly, and the locks that may so fail to exclude. */
export class LockMisuse {
  readonly broken = new Set<Region>();
  private readonly found = new Map<Site, Map<string, UnprovedHazard>>();
  private readonly ordering: Ordering;
  private readonly acquisitions = new Map<Region, Site[]>();
  private readonly holders = new Map<Region, readonly Situation[]>();

  constructor(
    private readonly situations: Situations,
    private readonly parallelism: ThreadOverlap,
    private readonly holdings: Holdings,
    private readonly takers: Takers,
  ) {
    this.ordering = new Ordering(situations, parallelism, [], () => false);
    for (const occurrence of situations.occurrences('acquire')) this.checkAcquisition(occurrence);
    for (const occurrence of situations.occurrences('release', 'wait'))
      if (!occurrence.event.held) this.reportStray(occurrence);
    // A post that is not followed as an unlock may still be to a semaphore that is followed as a lock.
    for (const { event } of situations.occurrences('post'))
      if (situations.flow.summaries.primitives.countOf(event.region) !== 1) this.broken.add(event.region);
    for (const occurrence of situations.occurrences('destroy', 'initialise')) this.checkReset(occurrence);
    const leaks = new Map(holdings.leaks.map((leak) => [leak.lock.name ? leak : leak.lock.region, leak]));
    for (const leak of leaks.values()) if (leak.lock.type !== 'semaphore') this.reportLeak(leak);
  }

  /** One for each lock and way of misusing it. */
  get hazards(): UnprovedHazard[] {
    return grouped([...this.found.values()].flatMap((ofSite) => [...ofSite]));
  }

  private report(
    way: string,
    lock: Lock,
    [site, ...others]: readonly Site[],
    here: string,
    why: ReasonKind,
    message: string,
  ): void {
    if (!site) return;
    const known = ensure(this.found, site, () => new Map<string, UnprovedHazard>());
    const key = `${way} ${lockLabel(lock)}`;
    const subject = lock.text || 'a lock';
    if (known.has(key) && others.length === 0) return;
    const places = [
      ...(known.get(key)?.others ?? []),
      ...others.map((other) => placeAt(other, subject, 'locked here')),
    ];
    const kind = lock.region.isUnknown && why === 'summarised-memory' ? 'external-memory' : why;
    known.set(key, unproved('lock-misuse', placeAt(site, subject, here), places, kind, message));
  }

  private kindsOf(lock: Lock, slot: Slot): ReadonlySet<MutexKind> {
    const { name, region, type } = lock;
    const isInitialised =
      name !== undefined &&
      this.situations.at(slot).every((situation) => this.ordering.hasReached(situation, MILESTONES.initialised(name)));
    const kinds =
      type === 'once' || type === 'semaphore'
        ? undefined
        : this.situations.flow.summaries.primitives.kindsOf(region, type, isInitialised);
    return kinds?.size ? kinds : new Set(['default']);
  }

  private checkAcquisition({ slot, event: { lock, waits } }: SlotEvent<'acquire'>): void {
    const around = this.situations.around(slot.instance);
    const isSame = (other: Lock): boolean =>
      mayAlias(other, lock) && (excludes(other, lock) || lock.type !== 'read-write');
    const held = around.flatMap((surroundings) => this.holdings.at(slot, surroundings).filter(isSame));
    if (held.length === 0 || lock.type === 'semaphore') return;
    const kinds = this.kindsOf(lock, slot);
    // A handler that takes a lock again is inside the section that it interrupts. A read-write lock may return an error.
    const isHandled = around.some(({ thread }) => thread.kind === 'signal');
    if ((isHandled && (kinds.has('recursive') || kinds.has('checking'))) || (waits && lock.type === 'read-write'))
      this.broken.add(lock.region);
    if (!waits || !kinds.has('default')) return;
    const same = held.find(({ name }) => name === lock.name);
    const sites = [siteAt(this.situations, slot), ...(same ? this.takers.of(slot.instance, same.takers) : [])];
    const start = `${lockName(lock)} is locked here`;
    if (same)
      this.report(
        'relock',
        lock,
        sites,
        'locked again here',
        'imprecise',
        `${start}, on some path while the thread already holds it`,
      );
    else if (isHandled)
      this.report(
        'handler',
        lock,
        sites,
        'locked here',
        'interference',
        `${start} in a signal handler, which may interrupt a thread that holds it`,
      );
    else
      this.report(
        'alias',
        lock,
        sites,
        'locked here',
        'summarised-memory',
        `${start} while the thread may hold ${quoted(held[0].text, 'a lock')}, which may be the same lock`,
      );
  }

  private reportStray({ slot, event: { kind, lock } }: SlotEvent<'release' | 'wait'>): void {
    const kinds = this.kindsOf(lock, slot);
    if (kinds.has('default') || lock.type !== 'mutex') this.broken.add(lock.region);
    if (lock.type === 'semaphore' || (kinds.size === 1 && kinds.has('checking'))) return;
    const here = kind === 'wait' ? 'waited on here' : 'unlocked here';
    const other = slot.state.locks.find((held) => mayAlias(held, lock));
    const sites = [siteAt(this.situations, slot)];
    if (other)
      this.report(
        'unmatched',
        lock,
        sites,
        here,
        'summarised-memory',
        `${lockName(lock)} is ${here}, and is not known to be the ${quoted(other.text, 'lock')} that is held; keep its address in a local variable`,
      );
    else
      this.report(
        'stray',
        lock,
        sites,
        here,
        lock.region.hasEscaped ? 'unknown-function' : 'imprecise',
        `${lockName(lock)} is ${here}, and the thread is not known to hold it on every path`,
      );
  }

  private checkReset({ slot, event: { kind, lock } }: SlotEvent<'destroy' | 'initialise'>): void {
    const { situations, parallelism, holdings } = this;
    const { procedure, context } = slot.instance;
    const callee = procedure.callees.get(slot.index)?.find((one) => one.kind === 'external');
    const { pointer } =
      procedure.summary.steps[slot.index].operands[(lockArgumentOf(callee?.row.action) ?? 0) + 1] ?? {};
    const isFresh =
      situations.flow.summaries.privacy.originOf(procedure, slot.index, pointer, context.origins) === 'fresh';
    const isOwn = situations
      .around(slot.instance)
      .some((outer) => holdings.at(slot, outer).some((held) => mayAlias(held, lock)));
    const holders = (): readonly Situation[] =>
      ensure(this.holders, lock.region, () =>
        situations.holding.filter(({ held }) => held.some(({ region }) => overlap(region, lock.region))),
      );
    const isOthers =
      !isFresh &&
      situations
        .at(slot)
        .some((own) => !parallelism.isAlone(own) && holders().some((other) => parallelism.mayCoincide(own, other)));
    const isLeaked =
      !isFresh && kind === 'destroy' && holdings.leaks.some((leak) => overlap(leak.lock.region, lock.region));
    if (!isOwn && !isOthers && !isLeaked) return;
    if (kind === 'initialise') this.broken.add(lock.region);
    const here = kind === 'destroy' ? 'destroyed here' : 'initialised here';
    this.report(
      kind,
      lock,
      [siteAt(situations, slot)],
      here,
      isOwn ? 'imprecise' : 'interference',
      `${lockName(lock)} is ${here} while ${isOwn ? 'this' : 'another'} thread may hold it`,
    );
  }

  /** The calls that may take a lock in `region`. */
  private takersOfAny(region: Region): Site[] {
    return ensure(this.acquisitions, region, () =>
      this.situations
        .occurrences('acquire', 'wait')
        .flatMap(({ slot, event: { lock } }) =>
          lock.region === region || overlap(lock.region, region) ? siteAt(this.situations, slot) : [],
        ),
    );
  }

  private reportLeak({ thread, entry, lock }: Leak): void {
    const { name } = entry.procedure.summary;
    const isCaller = thread.kind === 'outside';
    const end = isCaller ? `\`${name}\` may return to code outside the program` : `the thread of \`${name}\` may end`;
    const { cancels } = this.situations.flow.summaries;
    const hint = !cancels || isCaller ? '' : ', perhaps by cancellation,';
    this.report(
      'leak',
      lock,
      lock.name ? this.takers.of(entry, lock.takers) : this.takersOfAny(lock.region),
      'locked here',
      isCaller ? 'caller' : 'imprecise',
      `${lockName(lock)} is locked here, and ${end}${hint} without unlocking it`,
    );
  }
}
