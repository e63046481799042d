import type { HazardProofs } from '../checks/proofs.js';
import type { Position } from '../ir/unit.js';
import { type ListedHazard, placesOf, type SynchronisationCall } from '../verdicts/hazard.js';
import { distinctBy, lineKey } from '../verdicts/lines.js';
import { isInterrupted } from '../verdicts/obligation.js';
import type { Remark } from '../verdicts/reason.js';

export interface SearchFindings {
  /** They are violated, but for one that says that the search was interrupted. */
  readonly hazards: readonly ListedHazard[];
  readonly coverage: { readonly calls: readonly SynchronisationCall[]; readonly stops: readonly Remark[] };
}

/** The methods, bound to one program. Each call is a task of its own, so one that runs out of time loses no other. */
export interface HazardMethods {
  prove(): Promise<HazardProofs>;
  /** `steering` has the most important lines first. */
  search(steering: readonly Position[]): Promise<SearchFindings>;
}

/** All that is known of one program's hazards. */
export interface HazardFindings {
  readonly hazards: readonly ListedHazard[];
  readonly proofs: HazardProofs;
  readonly search: SearchFindings;
}

/** The methods in the order that they run. None needs the inlined graph. */
export async function decideHazards(methods: HazardMethods): Promise<HazardFindings> {
  // Proofs take time linear in the program. They trust no lock whose every use is not proved right, so nothing that
  // the search shows later can undo one.
  const proofs = await methods.prove();
  // The search goes where they leave something open, and also seeks the kinds that no proof covers.
  const search = await methods.search(steeringFrom(proofs));
  return { hazards: [...search.hazards, ...proofs.hazards], proofs, search };
}

/** A line that plainly lacks a precaution is likelier to be at fault than one that is merely not proved. */
function steeringFrom({ hazards, safeguards }: HazardProofs): Position[] {
  const broken = safeguards.filter(({ status }) => status === 'broken').map(({ place }) => place);
  const open = hazards.filter((hazard) => !isInterrupted(hazard)).flatMap(placesOf);
  return distinctBy(
    [...broken, ...open].map(({ position }) => position),
    lineKey,
  );
}
