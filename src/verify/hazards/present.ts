import { type HazardPlace, type ListedHazard, placesOf } from '../../verdicts/hazard.js';
import { lastNameIn } from '../../verdicts/lines.js';
import { isInterrupted } from '../../verdicts/obligation.js';
import type { Presenter } from '../presenter.js';
import type { HazardResult, Note, Report } from '../result.js';
import { type CheckedTarget, coverageOf } from './checked-targets.js';
import { groupHazards, type HazardEntry, withoutCovered } from './grouping.js';

/** The targets that were checked, and the hazards of each, not yet grouped. */
export interface HazardListing {
  readonly checked: readonly CheckedTarget[];
  readonly entries: readonly HazardEntry[];
}

/** A report's part on hazards. A hazard is in the shard of its own place, but every shard hears of an interruption. */
export function presentHazards(
  { checked, entries }: HazardListing,
  presenter: Presenter,
  inShard: (file: string) => boolean,
): Pick<Report, 'hazards' | 'coverage'> {
  const own = withoutCovered(entries)
    .filter(({ hazard }) => inShard(hazard.place.position.file) || isInterrupted(hazard))
    .map((entry) => ({ ...entry, ignored: ignoredIn(entry.hazard, presenter) }));
  const hazards = groupHazards(own).map((entry) => resultOf(entry, presenter));
  if (checked.length === 0) return { hazards };
  const { proofs, search } = coverageOf(checked, inShard);
  return { hazards, coverage: { proofs, search: { ...search, stops: presenter.notes(search.stops) } } };
}

/** A violated hazard needs all its places, so a comment at any excuses it. An unproved one may stand for many. */
function ignoredIn(hazard: ListedHazard, presenter: Presenter): string | undefined {
  const places = hazard.verdict === 'violated' ? placesOf(hazard) : [hazard.place];
  return places.map(({ position }) => presenter.ignoredAt(position)).find((reason) => reason !== undefined);
}

function resultOf({ hazard, base, change, causes, ignored }: HazardEntry, presenter: Presenter): HazardResult {
  const noteOf = (place: HazardPlace): Note => {
    const note = presenter.note(place);
    return { ...note, column: columnOf(place.subject, note.source ?? '') ?? note.column };
  };
  return {
    kind: hazard.kind,
    ...noteOf(hazard.place),
    ...(change === 'lost-proof' && hazard.verdict === 'unproved' && { message: hazard.reason.message }),
    function: hazard.place.function,
    subject: hazard.place.subject,
    verdict: hazard.verdict,
    others: hazard.others.map(noteOf),
    ...presenter.evidence(hazard),
    ...(change && { base, change }),
    ...(causes && { causes: presenter.notes(causes) }),
    ...(ignored !== undefined && { ignored }),
  };
}

/** Where a line spells `subject`, or else its last name. If a macro hides both, it is where the statement starts. */
export function columnOf(subject: string, line: string): number | undefined {
  const tokens = subject.match(/[\w$]+|\S/g) ?? [];
  const patterns = [tokens, [lastNameIn(subject)]]
    .map((parts) => parts.map((part) => part.replace(/\W/g, '\\$&')).join('\\s*'))
    .flatMap((pattern) => (pattern ? new RegExp(`(?<![\\w$])${pattern}(?![\\w$])`) : []));
  const index = [...patterns, /\S/].map((pattern) => line.search(pattern)).find((found) => found >= 0);
  return index === undefined ? undefined : index + 1;
}
