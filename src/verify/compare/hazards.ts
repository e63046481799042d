import { withCallers } from '../../change/edited-functions.js';
import { type LostSafeguard, lostSafeguards } from '../../change/lost-safeguards.js';
import { LineMap } from '../../change/origins.js';
import type { Position } from '../../ir/unit.js';
import { type ListedHazard, placesOf, type ViolatedHazard } from '../../verdicts/hazard.js';
import { lineKey, lineKeysOf } from '../../verdicts/lines.js';
import { isInterrupted } from '../../verdicts/obligation.js';
import type { Remark } from '../../verdicts/reason.js';
import type { RemoteChecker } from '../assertions/remote-checker.js';
import { type CheckedTarget, checkTargets, sourcesOf } from '../hazards/checked-targets.js';
import type { HazardEntry } from '../hazards/grouping.js';
import { misusesUnder, withdrawProof } from '../hazards/misused-locks.js';
import type { HazardListing } from '../hazards/present.js';
import type { RemoteHazards } from '../hazards/remote-hazards.js';
import type { LinkTarget } from '../snapshot.js';
import type { Difference, JudgedPair } from './assertions.js';
import { BaseHazards } from './base-hazards.js';
import type { Blame } from './blame.js';
import { type Lineage, lineageOf } from './lineage.js';
import { functionsAround, type ProgramPair, traceViolations } from './violations.js';

/** The hazards of `targets`, which are programs of the head that the change alters, each compared with the base. */
export async function compareHazards(
  targets: readonly LinkTarget[],
  { snapshots, diffs }: Difference,
  remote: RemoteHazards,
  blame: Blame,
): Promise<HazardListing> {
  const lines = new LineMap(diffs);
  const lineage = (target: LinkTarget): Lineage => lineageOf(target, snapshots, lines);
  // The change may have deleted a library's last lock.
  const isWorthChecking = async (target: LinkTarget): Promise<boolean> => {
    const { counterpart } = lineage(target);
    if (await remote.isConcurrent(target)) return true;
    return counterpart !== undefined && remote.isConcurrent(counterpart);
  };
  const checked = await checkTargets(targets, remote, isWorthChecking);
  const entries = await Promise.all(
    checked.map((head) => new ProgramComparison(head, lineage(head.target), remote, lines, blame).entries()),
  );
  return { checked, entries: entries.flat() };
}

/** Withdraws the proofs that rest on a misused lock. An old misuse costs the base its proof too, shown there or not. */
export async function withoutVoidPairs(
  pairs: readonly JudgedPair[],
  { checked, entries }: HazardListing,
  checker: RemoteChecker,
): Promise<JudgedPair[]> {
  const misuses = await misusesUnder(
    pairs.map(({ head }) => head),
    checked,
    checker,
  );
  return pairs.map(({ head, base }) => {
    const misuse = misuses.get(head);
    const isOld = entries.some(({ hazard, change }) => hazard === misuse && change === 'unchanged');
    return { head: withdrawProof(head, misuse), base: base && isOld ? withdrawProof(base, misuse) : base };
  });
}

class ProgramComparison {
  constructor(
    private readonly head: CheckedTarget,
    private readonly lineage: Lineage,
    private readonly remote: RemoteHazards,
    private readonly lines: LineMap,
    private readonly blame: Blame,
  ) {}

  async entries(): Promise<HazardEntry[]> {
    const { head, remote, lines } = this;
    if (head.hazards.length === 0 && head.proofs.safeguards.every(({ status }) => status === 'kept')) return [];
    if (!this.lineage.isComparable)
      return head.hazards.map((hazard) => ({ hazard, base: 'unproved', change: 'unchanged' }));
    const bases = await this.bases();
    const proofs = await Promise.all(bases.map((base) => remote.prove(base)));
    const open = new BaseHazards(
      proofs.flatMap(({ hazards }) => hazards),
      lines,
    );
    const lost = this.lineage.counterpart ? lostSafeguards(proofs[0].safeguards, head.proofs.safeguards, lines) : [];

    const pair = { head, bases, remote, lines };
    const violated = head.hazards.filter((hazard) => hazard.verdict === 'violated');
    const exposed = lineKeysOf(lost.map(({ broken }) => broken.place));
    const shown: HazardEntry[] = [];
    for (const [hazard, { base, isNew }] of await traceViolations(violated, pair, open, exposed)) {
      const causes = isNew ? await this.causesOfViolation(hazard, lost, pair) : undefined;
      shown.push({ hazard, base, change: isNew ? 'newly-violated' : 'unchanged', causes });
    }

    const losses: HazardEntry[] = [];
    for (const loss of lost) {
      const { kind, hazard } = loss.broken;
      const base = kind === 'wake-up' || open.names(hazard, hazard.place) ? 'unproved' : 'proved';
      losses.push({ hazard, base, change: 'lost-proof', causes: await this.causesOfLosses([loss], bases) });
    }
    const rest = openBeside(head.hazards, lost).map((hazard): HazardEntry => {
      const isOld = isInterrupted(hazard) || open.isIncomplete || placesOf(hazard).some((at) => open.names(hazard, at));
      return isOld ? { hazard, base: 'unproved', change: 'unchanged' } : { hazard, base: 'absent', change: 'new' };
    });
    return [...shown, ...losses, ...rest];
  }

  /** The counterpart, and the other programs with threads in which the head's hazards may be old. */
  private async bases(): Promise<LinkTarget[]> {
    const { counterpart, relatives } = this.lineage;
    const files = this.head.hazards.flatMap(placesOf).map(({ position }) => this.lines.formerName(position.file));
    const bases = counterpart ? [counterpart] : [];
    for (const relative of relatives) {
      const sources = sourcesOf(relative.owned);
      if (files.some((file) => sources.has(file)) && (await this.remote.isConcurrent(relative))) bases.push(relative);
    }
    return bases;
  }

  /** The changed calls that the safeguards rested on, or else a new way to their lines. */
  private async causesOfLosses(losses: readonly LostSafeguard[], bases: readonly LinkTarget[]): Promise<Remark[]> {
    const functions = await this.remote.effectsOf(this.head.target);
    const callees = [
      ...withCallers(
        losses.map(({ broken }) => broken.place.function),
        functions,
      ),
    ];
    const head = losses.flatMap(({ broken }) => [broken.place.position, ...broken.breaksAt]);
    const base = losses.flatMap(({ kept }) => kept.flatMap(({ restsOn }) => restsOn));
    return this.blame.causesOf({
      head: { lines: head, callees, targets: [this.head.target] },
      base: { lines: base, targets: bases },
    });
  }

  /** What took its lines' safeguards, or else the changes in the functions that its schedule goes through. */
  private async causesOfViolation(
    hazard: ViolatedHazard,
    lost: readonly LostSafeguard[],
    { head, bases, remote }: ProgramPair,
  ): Promise<Remark[]> {
    const own = lineKeysOf(placesOf(hazard));
    const losses = lost.filter(({ broken }) => own.has(lineKey(broken.place.position)));
    if (losses.length > 0) return this.causesOfLosses(losses, bases);
    const path = [...placesOf(hazard), ...hazard.schedule.steps].map(({ position }) => position);
    const now = functionsAround(path, await remote.effectsOf(head.target));
    const former = bases.length > 0 ? await remote.effectsOf(bases[0]) : [];
    const then = former.filter(({ name }) => now.some((each) => each.name === name));
    // A signal that is gone is in no schedule.
    const gone = lost.flatMap(({ kept }) => kept.flatMap(({ restsOn }) => restsOn));
    return this.blame.causesOf({
      head: { lines: now.flatMap(linesOf), targets: [head.target] },
      base: { lines: [...then.flatMap(linesOf), ...gone], targets: bases },
    });
  }
}

/** The unproved hazards that name some line which no lost proof of their kind stands at. */
function openBeside(hazards: readonly ListedHazard[], lost: readonly LostSafeguard[]): ListedHazard[] {
  const listed = new Set(lost.map(({ broken: { hazard } }) => `${hazard.kind} ${lineKey(hazard.place.position)}`));
  return hazards.filter(
    (hazard) =>
      hazard.verdict === 'unproved' &&
      placesOf(hazard).some(({ position }) => !listed.has(`${hazard.kind} ${lineKey(position)}`)),
  );
}

function linesOf({ start, lastLine }: { readonly start: Position; readonly lastLine: number }): Position[] {
  return Array.from({ length: lastLine - start.line + 1 }, (_, row) => ({ ...start, line: start.line + row }));
}
