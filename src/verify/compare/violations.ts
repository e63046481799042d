import { type Edits, editsBetween } from '../../change/edited-functions.js';
import type { LineMap } from '../../change/origins.js';
import type { SearchFindings } from '../../engine/hazards.js';
import type { Position } from '../../ir/unit.js';
import type { FunctionEffects } from '../../slice/effects.js';
import { type HazardPlace, placesOf, type ViolatedHazard } from '../../verdicts/hazard.js';
import { distinctBy, lineKey, lineKeysOf } from '../../verdicts/lines.js';
import type { CheckedTarget } from '../hazards/checked-targets.js';
import type { RemoteHazards } from '../hazards/remote-hazards.js';
import type { Verdict } from '../result.js';
import type { LinkTarget } from '../snapshot.js';
import { BaseHazards } from './base-hazards.js';

/** One program of the head, and what it is compared with. */
export interface ProgramPair {
  readonly head: CheckedTarget;
  /** The base's programs that have its code, the most alike first. An old hazard may show in any of them. */
  readonly bases: readonly LinkTarget[];
  readonly remote: RemoteHazards;
  readonly lines: LineMap;
}

/** What a violated hazard was at the base, and whether the change brought it. */
export interface Provenance {
  readonly base: Verdict | 'absent';
  readonly isNew: boolean;
}

/** What is known of the base so far. */
interface Evidence {
  readonly head: CheckedTarget;
  readonly lines: LineMap;
  readonly open: BaseHazards;
  readonly searches: readonly SearchFindings[];
  readonly shown: BaseHazards;
  readonly edits: Edits;
  readonly functions: readonly FunctionEffects[];
  /** The lines of the head that have lost a safeguard. */
  readonly exposed: ReadonlySet<string>;
}

/**
 * Tells the violated hazards that a change brought from those that the base had, shown or not. The base is searched
 * only while some hazard still looks new: first as in a full run, program by program, and then at that hazard's lines.
 */
export async function traceViolations(
  hazards: readonly ViolatedHazard[],
  { head, bases, remote, lines }: ProgramPair,
  open: BaseHazards,
  exposed: ReadonlySet<string>,
): Promise<Map<ViolatedHazard, Provenance>> {
  if (hazards.length === 0) return new Map();
  if (bases.length === 0) {
    // Lines that the change left alone, and that no program of the base had, were not built there.
    const isNew = (hazard: ViolatedHazard): boolean =>
      placesOf(hazard).some((at) => lines.isChanged('head', at.position));
    return new Map(hazards.map((hazard) => [hazard, { base: 'absent', isNew: isNew(hazard) }]));
  }
  const [functions, former] = await Promise.all([remote.effectsOf(head.target), remote.effectsOf(bases[0])]);
  const edits = editsBetween(former, functions);
  const searches: SearchFindings[] = [];
  const trace = (): Map<ViolatedHazard, Provenance> => {
    const shown = BaseHazards.shownBy(searches, lines);
    const evidence = { head, lines, open, searches, shown, edits, functions, exposed };
    return new Map(hazards.map((hazard) => [hazard, provenanceOf(hazard, evidence)]));
  };

  for (const base of bases) {
    searches.push((await remote.decide(base)).search);
    if (![...trace().values()].some(({ isNew }) => isNew)) break;
  }
  const suspects = [...trace()].flatMap(([hazard, { isNew, base }]) => (isNew && base !== 'proved' ? hazard : []));
  const steering = suspects.flatMap((hazard) =>
    placesOf(hazard).flatMap((place): Position[] => [
      ...lines.formerLines(place.position),
      ...open.originsOf(hazard, place).map(({ position }) => position),
    ]),
  );
  if (steering.length > 0) searches.push(await remote.search(bases[0], distinctBy(steering, lineKey)));
  return trace();
}

function provenanceOf(hazard: ViolatedHazard, evidence: Evidence): Provenance {
  const { head, open, shown, lines, edits, exposed } = evidence;
  const places = placesOf(hazard);
  if (places.every((place) => shown.names(hazard, place))) return { base: 'violated', isNew: false };
  if (open.isIncomplete) return { base: 'unproved', isNew: false };

  // That the base does not list a line means something only if the proofs list it now.
  const listed = lineKeysOf(head.proofs.hazards.filter(({ kind }) => kind === hazard.kind).flatMap(placesOf));
  const cleared = provablePlacesOf(hazard).filter(
    (place) => listed.has(lineKey(place.position)) && !open.names(hazard, place) && !shown.names(hazard, place),
  );
  if (cleared.some(({ position }) => !lines.isChanged('head', position))) return { base: 'proved', isNew: true };
  if (places.some(({ position }) => exposed.has(lineKey(position)))) return { base: 'unproved', isNew: true };

  // Whatever orders too little at the base makes each further access race too, unless that lacks a lock of its own.
  const joinsOld = hazard.kind === 'data-race' && places.some((place) => shown.names(hazard, place));
  if (joinsOld && !cleared.some((place) => lacksLock(place, head))) return { base: 'unproved', isNew: false };
  if (cleared.length > 0 && edits.functions.size > 0) return { base: 'absent', isNew: true };
  return { base: 'unproved', isNew: !shown.isIncomplete && isImplicated(hazard, evidence) };
}

/** The places at which the proofs list a hazard of this kind unless they have ruled it out. */
function provablePlacesOf(hazard: ViolatedHazard): HazardPlace[] {
  if (hazard.kind === 'data-race') return placesOf(hazard);
  return hazard.kind === 'lock-misuse' ? [hazard.place] : [];
}

function lacksLock({ position }: HazardPlace, { proofs }: CheckedTarget): boolean {
  return proofs.safeguards.some(
    ({ kind, status, place }) =>
      kind === 'guard' && status === 'broken' && lineKey(place.position) === lineKey(position),
  );
}

/**
 * The base had neither a proof nor a schedule, which may be the luck of its search. So the change must have altered
 * how threads synchronise, or else what the functions of the schedule do, and not merely have let the search go further.
 */
function isImplicated(hazard: ViolatedHazard, evidence: Evidence): boolean {
  const { head, shown, edits, functions, searches } = evidence;
  const places = placesOf(hazard);
  if (goesFurther(evidence)) {
    // A new way to wait may hang in old code. Two old accesses that race would have done so before.
    const wasStopped = searches[0].coverage.stops.length > head.search.coverage.stops.length;
    return edits.resynchronises && hazard.kind !== 'data-race' && !wasStopped;
  }
  if (edits.resynchronises) return true;
  if (places.some((place) => shown.names(hazard, place))) return false;
  const path = [...places, ...hazard.schedule.steps].map(({ position }) => position);
  return functionsAround(path, functions).some(({ name }) => edits.functions.has(name));
}

/** Whether the head's search makes a synchronisation call that the base has too, and that none of its searches made. */
function goesFurther({ head, searches, lines }: Evidence): boolean {
  const calls = searches.flatMap(({ coverage }) => coverage.calls);
  const unreached = new Set(calls.map(({ position }) => lines.keyOf('base', position)));
  for (const { position, isReached } of calls) if (isReached) unreached.delete(lines.keyOf('base', position));
  return head.search.coverage.calls.some(
    ({ position, isReached }) => isReached && unreached.has(lines.keyOf('head', position)),
  );
}

export function functionsAround(path: readonly Position[], functions: readonly FunctionEffects[]): FunctionEffects[] {
  return functions.filter(({ start, lastLine }) =>
    path.some(({ file, line }) => file === start.file && line >= start.line && line <= lastLine),
  );
}
