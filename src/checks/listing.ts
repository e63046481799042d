import type { Position } from '../ir/unit.js';
import type { Site } from '../summaries/local/summary.js';
import { compareText, ensure } from '../support/collections.js';
import type { HazardKind, HazardPlace, UnprovedHazard } from '../verdicts/hazard.js';
import type { ReasonKind } from '../verdicts/reason.js';

export function lineOf({ file, line }: Position): string {
  return `${line} ${file}`;
}

export function comparePositions(a: Position, b: Position): number {
  return compareText(a.file, b.file) || a.line - b.line;
}

export function placeAt(site: Site, subject: string, message: string): HazardPlace {
  return { position: site.position, function: site.function, subject, message };
}

/** The source's words for something, set off as code. `fallback` stands in if it has none. */
export function quoted(text: string, fallback: string): string {
  return text === '' || text === 'memory' ? fallback : /^(the|what) /.test(text) ? text : `\`${text}\``;
}

export function unproved(
  kind: HazardKind,
  place: HazardPlace,
  others: readonly HazardPlace[],
  why: ReasonKind,
  message: string,
): UnprovedHazard {
  const seen = new Set([lineOf(place.position)]);
  const distinct = others.filter(({ position }) => !seen.has(lineOf(position)) && seen.add(lineOf(position)));
  return { kind, verdict: 'unproved', place, others: distinct, reason: { kind: why, message, places: [] } };
}

/** One hazard for each key: the first in the source, with the places of the rest among its others. */
export function grouped(hazards: readonly (readonly [key: string, hazard: UnprovedHazard])[]): UnprovedHazard[] {
  const groups = new Map<string, UnprovedHazard[]>();
  for (const [key, hazard] of hazards) ensure(groups, key, () => []).push(hazard);
  return [...groups.values()].map((group) => {
    const [first, ...rest] = group.sort((a, b) => comparePositions(a.place.position, b.place.position));
    const others = [...first.others, ...rest.flatMap(({ place, others: more }) => [place, ...more])];
    return unproved(first.kind, first.place, others, first.reason.kind, first.reason.message);
  });
}
