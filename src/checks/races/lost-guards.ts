import type { Position } from '../../ir/unit.js';
import type { Lock } from '../../summaries/flow/state.js';
import type { Site } from '../../summaries/local/summary.js';
import { overlap } from '../../summaries/pointers/regions.js';
import { append, ensure, groupBy, intersection } from '../../support/collections.js';
import { lineOf, quoted, unproved } from '../listing.js';
import type { Safeguard } from '../proofs.js';
import type { Takers } from '../threads/takers.js';
import type { Conflict } from './conflicts.js';
import type { DataRaces } from './data-races.js';
import type { Touch, Use } from './touches.js';
import { lockText, placeOf, subjectOf, verbOf, withoutItsLock } from './wording.js';

/** What a touch has to do with the others of its label that may run beside it. */
interface Standing {
  /** The locks that it holds and that some rival holds too. */
  readonly shared: Set<string>;
  /** By lock: a rival that holds it, and holds none that the touch does. */
  readonly missing: Map<string, Touch>;
  /** A rival that nothing keeps from it. */
  unguarded?: Touch;
}

type Group = Map<Touch, Use[]>;

function conflictOf(own: Touch, rival: Touch): Conflict | undefined {
  if ((!own.writes && !rival.writes) || (own.isAtomic && rival.isAtomic) || !overlap(own.region, rival.region))
    return undefined;
  const piece =
    own.region.pieces.find(({ object }) => rival.region.pieces.some((other) => other.object === object)) ??
    own.region.pieces[0];
  return {
    own,
    rival,
    piece,
    rivalPiece: rival.region.pieces.find(({ object }) => object === piece.object) ?? rival.region.pieces[0],
  };
}

function standingOf(races: DataRaces, own: Touch, rivals: readonly Touch[]): Standing {
  const standing: Standing = { shared: new Set(), missing: new Map() };
  for (const rival of rivals) {
    const theirs = rival.situation.labels;
    const common = intersection(own.situation.labels, theirs);
    const isNews =
      common.length > 0
        ? common.some((label) => !standing.shared.has(label))
        : !standing.unguarded || theirs.some((label) => !standing.missing.has(label));
    const conflict =
      isNews && races.parallelism.mayCoincide(own.situation, rival.situation) ? conflictOf(own, rival) : undefined;
    if (!conflict || races.areApart(conflict)) continue;
    for (const label of common) standing.shared.add(label);
    // One lock may be spelled in two ways, or be held on the paths that matter.
    const mayBeTheirs = ({ name, region }: Lock): boolean =>
      theirs.length === 0 ? !name : rival.situation.held.some((lock) => overlap(lock.region, region));
    const isInDoubt = own.situation.held.some(mayBeTheirs);
    if (common.length > 0 || isInDoubt || !races.isRace(conflict)) continue;
    standing.unguarded ??= rival;
    for (const label of theirs) standing.missing.set(label, rival);
  }
  return standing;
}

function safeguardsOf(
  races: DataRaces,
  label: string,
  group: Group,
  restsOn: (use: Use, lock: string) => Position[],
): Safeguard[] {
  const touches = [...group.keys()];
  const standings = new Map(touches.map((touch) => [touch, standingOf(races, touch, touches)]));
  const all = [...group].flatMap(([touch, uses]) =>
    uses.map((use) => ({ touch, use, ...(standings.get(touch) as Standing) })),
  );
  const lines = [...groupBy(all, ({ use }) => lineOf(use.site.position)).values()];
  const counts = new Map<string, number>();
  const guardedBy = (lock: string): number =>
    ensure(
      counts,
      lock,
      () => lines.filter((line) => line.every(({ touch }) => touch.situation.labels.includes(lock))).length,
    );
  return lines.flatMap((line): Safeguard[] => {
    const always = line.map(({ touch }) => touch.situation.labels).reduce(intersection);
    const kept = always.filter((lock) => line.some(({ shared }) => shared.has(lock)));
    const keeps = (key: string, locks: readonly string[]): Safeguard => ({
      kind: 'guard',
      key: `${label} ${key}`,
      place: placeOf(line[0].touch, line[0].use),
      status: 'kept',
      restsOn: [...new Set(locks.flatMap((lock) => line.flatMap(({ use }) => restsOn(use, lock))))],
    });
    const breaks = (key: string, { touch, use }: (typeof line)[number], rival: Touch, message: string): Safeguard => {
      const hazard = unproved(
        'data-race',
        placeOf(touch, use),
        [placeOf(rival, (group.get(rival) as Use[])[0])],
        'interference',
        message,
      );
      return { kind: 'guard', key: `${label} ${key}`, place: hazard.place, status: 'broken', hazard, breaksAt: [] };
    };
    const writersFirst = line.toSorted((a, b) => Number(b.touch.writes) - Number(a.touch.writes));
    const lost = new Map<string, Safeguard>();
    for (const entry of writersFirst)
      for (const [lock, rival] of [...entry.missing].filter(([lock]) => guardedBy(lock) > 0))
        ensure(lost, lock, () =>
          breaks(
            lock,
            entry,
            rival,
            withoutItsLock(entry.use, lockText(rival, (group.get(rival) as Use[])[0], lock), guardedBy(lock)),
          ),
        );
    // If a lock is gone from all of the accesses, none is left to show what it guarded.
    const bare = writersFirst.find(({ touch, unguarded }) => unguarded && touch.situation.labels.length === 0);
    if (bare?.unguarded && lost.size === 0)
      lost.set(
        '',
        breaks(
          '',
          bare,
          bare.unguarded,
          `${quoted(subjectOf(bare.use), 'Memory')} is ${verbOf(bare.use)} here without a lock, while another thread may use it`,
        ),
      );
    const isSafe = kept.length > 0 && line.every(({ unguarded }) => !unguarded);
    return [...kept.map((lock) => keeps(lock, [lock])), ...(isSafe ? [keeps('', kept)] : []), ...lost.values()];
  });
}

/**
 * For each line and member: the locks that it shares with the other accesses of that member, and those that it lacks.
 * Locks and members are told apart by their spelling, so that this says the same of code that cannot be proved.
 */
export function guardSafeguards(
  races: DataRaces,
  takers: Takers,
  releasers: ReadonlyMap<Site, ReadonlySet<Site>>,
): Safeguard[] {
  const groups = new Map<string, Group>();
  for (const touch of races.touches) {
    for (const uses of touch.role === 'data' && touch.origin !== 'fresh' ? touch.uses : [])
      for (const use of uses)
        if (use.access.label)
          append(
            ensure(groups, use.access.label, () => new Map()),
            touch,
            use,
          );
  }
  const restsOn = ({ slot }: Use, lock: string): Position[] =>
    takers
      .ofLabel(slot.instance, slot.state, lock)
      .flatMap((site) => [site, ...(releasers.get(site) ?? [])].map(({ position }) => position));
  return [...groups].flatMap(([label, group]) => safeguardsOf(races, label, group, restsOn));
}
