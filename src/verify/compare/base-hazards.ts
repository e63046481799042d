import { type LineMap, Origins } from '../../change/origins.js';
import type { SearchFindings } from '../../engine/hazards.js';
import { type HazardPlace, type ListedHazard, placesOf } from '../../verdicts/hazard.js';
import { isInterrupted, type Obligation, obligationAt } from '../../verdicts/obligation.js';

/** Some hazards of the base, in which to look up those of the head. */
export class BaseHazards {
  /** A method did not finish, so what is not here may still have been there. */
  readonly isIncomplete: boolean;
  private readonly origins: Origins<{ readonly obligation: Obligation }>;

  constructor(hazards: readonly ListedHazard[], lines: LineMap) {
    this.isIncomplete = hazards.some(isInterrupted);
    const places = hazards
      .filter((hazard) => !isInterrupted(hazard))
      .flatMap((hazard) => placesOf(hazard).map((place) => ({ obligation: obligationAt(hazard.kind, place) })));
    this.origins = new Origins(places, lines);
  }

  static shownBy(searches: readonly SearchFindings[], lines: LineMap): BaseHazards {
    return new BaseHazards(
      searches.flatMap(({ hazards }) => hazards),
      lines,
    );
  }

  /** What `place` was in the hazards of the same kind. */
  originsOf({ kind }: ListedHazard, place: HazardPlace): Obligation[] {
    return this.origins.of(obligationAt(kind, place)).map(({ obligation }) => obligation);
  }

  names(hazard: ListedHazard, place: HazardPlace): boolean {
    return this.originsOf(hazard, place).length > 0;
  }
}
