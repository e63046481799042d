import type { Stability } from '../../summaries/flow/flow.js';
import { MILESTONES } from '../../summaries/flow/milestones.js';
import { MOST_RACE_ROUNDS } from '../../summaries/limits.js';
import { OBJECTS } from '../../summaries/local/summary.js';
import { constantOf } from '../../summaries/local/terms.js';
import type { PointsTo } from '../../summaries/pointers/points-to.js';
import { overlap, type Region } from '../../summaries/pointers/regions.js';
import { ensure } from '../../support/collections.js';
import { type Handshake, handshakesOf, Ordering } from '../threads/ordering.js';
import type { ThreadOverlap } from '../threads/parallel.js';
import type { Situations } from '../threads/situations.js';
import { type Conflict, Conflicts, haveSeparateShares } from './conflicts.js';
import { holdSameLock } from './guards.js';
import { type Touch, touchesOf, type Use } from './touches.js';

function releases({ access: { order } }: Use): boolean {
  return order === 'release' || order === 'acq_rel' || order === 'seq_cst';
}

/** Whether an atomic access that moves a pointer also orders what the pointer leads to. */
function ordersItsPointer(use: Use): boolean {
  const { instruction } = use.step;
  const { order } = use.access;
  if (instruction.kind === 'load') return order !== 'relaxed';
  if (instruction.kind === 'store') return releases(use);
  const isWeak = instruction.kind === 'compare-exchange' && instruction.failureOrder === 'relaxed';
  return instruction.kind === 'call' || ((order === 'acq_rel' || order === 'seq_cst') && !isWeak);
}

function storesZero({ step: { instruction, operands } }: Use): boolean {
  return instruction.kind === 'fill' || (instruction.kind === 'store' && constantOf(operands[1].term) === 0);
}

/** Whether the use precedes every thread that its function starts, or else every return. */
function isUnconditional({ slot: { instance, index } }: Use): boolean {
  const { routines, structure, summary } = instance.procedure;
  const ends =
    routines.size > 0
      ? [...routines.keys()]
      : [...summary.steps.keys()].filter((step) => summary.steps[step].instruction.kind === 'return');
  return ends.every((end) => structure.dominates(index, end));
}

/**
 * Finds for each touch one that it may race with. Some rules rest on other accesses being free of races: a lock on its
 * own bytes, a fresh object on the pointers to it, a flag on itself. They are taken for granted, and withdrawn until
 * the result bears them out. That is sound, since the first race of an execution would find them all still true.
 */
export class DataRaces {
  readonly touches: readonly Touch[];
  readonly races = new Map<Touch, Conflict>();
  /** The locks that guard nothing, since they may be released or overwritten by a thread that does not hold them. */
  private readonly distrusted: Set<Region>;
  /** The objects that a thread may learn of without learning what was done to them before. */
  private unpublished: ReadonlySet<number>;
  private readonly conflicts: Conflicts;
  private readonly pointsTo: PointsTo;
  private readonly hasEscapedData: boolean;
  ordering: Ordering;

  constructor(
    readonly situations: Situations,
    readonly parallelism: ThreadOverlap,
    misused: readonly Region[],
  ) {
    const { summaries, trust } = situations.flow;
    this.pointsTo = summaries.pointsTo;
    const { constraints, objects } = this.pointsTo;
    const all = touchesOf(situations);
    this.touches = all.filter(({ situation }) => !parallelism.isAlone(situation));
    this.conflicts = new Conflicts(this.pointsTo, this.touches);
    this.hasEscapedData = [...constraints.solver.escaped].some(
      (object) => !objects[object].isReadOnly && objects[object].kind !== 'external',
    );
    this.distrusted = new Set(trust.isHopeful ? [] : [...misused, ...this.rewrittenOnceFlags(all)]);
    const weak = all.filter(
      ({ isAtomic, role, uses }) => isAtomic && role === 'data' && !uses.flat().every(ordersItsPointer),
    );
    const passedOutside = [...constraints.solver.escaped, ...constraints.library.sent.entries.keys()];
    this.unpublished = trust.isHopeful
      ? new Set()
      : this.pointsTo.reachedFrom([...passedOutside, ...this.pointeesOf(weak)]);

    const others = handshakesOf(situations, parallelism);
    // A handler may jump away just after a store that sets a flag, which the flow does not see.
    const flags = [...(summaries.interruptions.jumps ? [] : summaries.flags.all)].map((flag) => ({
      flag,
      touches: all.filter(({ region }) => overlap(region, flag)),
    }));
    for (let round = 0; ; round++) {
      const givesUp = round === MOST_RACE_ROUNDS;
      if (givesUp) this.unpublished = new Set(objects.keys());
      const handshakes = givesUp
        ? []
        : [...others, ...flags.flatMap(({ flag, touches }) => this.handshakeOf(flag, touches) ?? [])];
      const [trusted, distrusted] = [new Map<Region, boolean>(), [...this.distrusted]];
      const isTrusted = (lock: Region): boolean =>
        !givesUp && ensure(trusted, lock, () => !distrusted.some((other) => overlap(other, lock)));
      this.ordering = new Ordering(situations, parallelism, handshakes, isTrusted);
      const found = this.touches.filter((touch) => !this.races.has(touch) && this.findRace(touch));
      const before = this.distrusted.size + this.unpublished.size;
      if (trust.isHopeful || givesUp) break;
      this.withdraw(found);
      const breaksFlag = flags.some(({ touches }) => touches.some((touch) => found.includes(touch)));
      if (!breaksFlag && this.distrusted.size + this.unpublished.size === before) break;
    }
  }

  isRace(conflict: Conflict): boolean {
    const { own, rival, piece, rivalPiece } = conflict;
    if ((own.isAtomic && rival.isAtomic) || this.ordering.isOrdered(own.situation, rival.situation)) return false;
    if (own.role === 'outside' && rival.role === 'outside' && !this.hasEscapedData) return false;
    if ((own.isOwned || rival.isOwned) && !this.unpublished.has(piece.object)) return false;
    if (this.isFresh(own, conflict) || this.areApart(conflict)) return false;
    const [a, b] = [
      { piece, guards: own.guards, fixed: own.situation.fixed },
      { piece: rivalPiece, guards: rival.guards, fixed: rival.situation.fixed },
    ];
    return !holdSameLock(a, b, this.ordering.isTrusted);
  }

  /** What other threads do to the memory of each label in `labels`. */
  stabilityOf(labels: ReadonlySet<string>): Map<string, Stability> {
    const levels = new Map<string, Stability>();
    const isWrittenMeanwhile = (conflict: Conflict): boolean =>
      conflict.rival.role !== 'use' &&
      this.parallelism.mayCoincide(conflict.own.situation, conflict.rival.situation) &&
      !this.areApart(conflict);
    for (const touch of this.touches) {
      const named = new Set<string>();
      for (const uses of touch.role === 'data' ? touch.uses : [])
        for (const { access } of uses)
          if (labels.has(access.label) && levels.get(access.label) !== 'racy') named.add(access.label);
      if (named.size === 0 || !this.conflicts.find(touch, false, isWrittenMeanwhile)) continue;
      // The lock of memory that has escaped has mostly escaped too, so a guess that it guards would not last.
      const isRacy =
        touch.region.hasEscaped ||
        (this.races.has(touch) && this.conflicts.find(touch, false, (conflict) => this.isRace(conflict)));
      for (const label of named) levels.set(label, isRacy ? 'racy' : 'guarded');
    }
    return levels;
  }

  /** Whether the rival is to another object or element, or is done before the other thread can know the object. */
  areApart(conflict: Conflict): boolean {
    const { own, rival } = conflict;
    const isMine = ({ origin }: Touch): boolean => origin === 'own' || origin === 'fresh';
    if (
      this.isFresh(rival, conflict) ||
      (isMine(own) && isMine(rival)) ||
      (own.origin === 'given' && rival.origin === 'given')
    )
      return true;
    const cohort = own.share?.thread;
    const isMember = [own, rival].some(({ situation }) => situation.thread === cohort);
    return cohort !== undefined && isMember && haveSeparateShares(own, rival) && this.parallelism.isOneCohort(cohort);
  }

  private isFresh({ origin }: Touch, { piece, rivalPiece }: Conflict): boolean {
    return (
      origin === 'fresh' && !this.unpublished.has(piece.object === OBJECTS.escaped ? rivalPiece.object : piece.object)
    );
  }

  private findRace(touch: Touch): boolean {
    const race = this.conflicts.find(touch, true, (conflict) => this.isRace(conflict));
    if (race) this.races.set(touch, race);
    return race !== undefined;
  }

  private pointeesOf(touches: readonly Touch[]): number[] {
    return [...new Set(touches.map(({ region }) => region))].flatMap((region) =>
      this.pointsTo.contentOf(region).all.map(({ object }) => object),
    );
  }

  private withdraw(found: readonly Touch[]): void {
    const loaded = this.pointeesOf(
      found.filter(({ role, writes, isAtomic }) => role === 'data' && (!writes || isAtomic)),
    );
    if (loaded.some((object) => !this.unpublished.has(object)))
      this.unpublished = this.pointsTo.reachedFrom([...this.unpublished, ...loaded]);
    for (const touch of this.races.keys()) {
      if (touch.role !== 'use' || this.distrusted.has(touch.region)) continue;
      // A lock that is freed or destroyed is not used afterwards, or the behaviour is undefined.
      if (this.conflicts.find(touch, false, (conflict) => conflict.rival.role !== 'lifetime' && this.isRace(conflict)))
        this.distrusted.add(touch.region);
    }
  }

  /** A flag of `pthread_once` that is set back lets the routine run again. */
  private rewrittenOnceFlags(touches: readonly Touch[]): Region[] {
    const flags = new Set(
      this.situations
        .occurrences('acquire')
        .flatMap(({ event: { lock } }) => (lock.type === 'once' ? [lock.region] : [])),
    );
    const rewrites = ({ role, writes, origin }: Touch): boolean =>
      writes && (role === 'data' || role === 'outside') && origin !== 'fresh';
    return [...flags].filter((flag) => touches.some((touch) => rewrites(touch) && overlap(touch.region, flag)));
  }

  /** A static flag has been chosen for its zero. A block or a local holds any value until it is cleared. */
  private startsAsZero({ pieces: [{ object }] }: Region, touches: readonly Touch[]): boolean {
    const { birth } = this.pointsTo.objects[object];
    const allocators = birth?.step === undefined ? [] : (birth.procedure.callees.get(birth.step) ?? []);
    const isZeroed =
      allocators.length > 0 &&
      allocators.every((callee) => callee.kind === 'external' && callee.row.returns === 'zeroed-allocation');
    const clears = (use: Use): boolean => storesZero(use) && isUnconditional(use);
    return !birth || isZeroed || touches.some(({ origin, uses }) => origin === 'fresh' && uses.flat().some(clears));
  }

  /** A flag that only one thread ever sets tells whoever sees it set that this thread has got that far. */
  private handshakeOf(flag: Region, touches: readonly Touch[]): Handshake | undefined {
    const setters = touches.filter(
      ({ writes, role, uses }) => writes && role !== 'lifetime' && !(uses.length > 0 && uses.flat().every(storesZero)),
    );
    const announcers = [...new Set(setters.map(({ situation }) => situation.thread))];
    const areStores = setters.every(
      ({ uses }) => uses.length > 0 && uses.flat().every(({ step }) => 'access' in step.instruction),
    );
    if (announcers.length !== 1 || !areStores || this.parallelism.countOf(announcers[0]) !== 1) return undefined;
    if (!this.startsAsZero(flag, touches)) return undefined;
    const unreleased = setters.filter(({ uses }) => !uses.flat().every(releases));
    const areFenced = unreleased.every(
      ({ isAtomic, situation }) => isAtomic && situation.mustHave.includes(MILESTONES.fenced),
    );
    const isRaceFree = touches.every((touch) => !this.races.has(touch));
    const isPlain = touches.every(({ isAtomic }) => !isAtomic);
    return {
      announcers,
      announcements: [MILESTONES.announced(flag), ...(areFenced && unreleased.length > 0 ? [MILESTONES.fenced] : [])],
      sightings: [
        ...(areFenced ? [MILESTONES.sighted(flag, 'acquire')] : []),
        ...(isRaceFree && isPlain ? [MILESTONES.sighted(flag, 'plain')] : []),
      ],
    };
  }
}
