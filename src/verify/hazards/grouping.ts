import type { Change } from '../../change/verdict-change.js';
import { compareText, groupBy } from '../../support/collections.js';
import { UnionFind } from '../../support/union-find.js';
import { type HazardPlace, type ListedHazard, placesOf } from '../../verdicts/hazard.js';
import { distinctBy, lineKey } from '../../verdicts/lines.js';
import { isInterrupted } from '../../verdicts/obligation.js';
import type { Remark } from '../../verdicts/reason.js';
import type { Verdict } from '../result.js';

/** A hazard with all else that its entry in a report says. */
export interface HazardEntry {
  readonly hazard: ListedHazard;
  readonly base?: Verdict | 'absent';
  readonly change?: Change;
  readonly causes?: readonly Remark[];
  readonly ignored?: string;
}

/**
 * An unproved hazard gives way to violated ones of its kind, from any target, only if they name all of its lines. A
 * lost proof gives way only to a new violation on its own line, which fails the gate in its stead.
 */
export function withoutCovered(entries: readonly HazardEntry[]): HazardEntry[] {
  const keysOf = ({ hazard }: HazardEntry): string[] =>
    placesOf(hazard).map(({ position }) => `${hazard.kind} ${lineKey(position)}`);
  const violated = entries.filter(({ hazard }) => hazard.verdict === 'violated');
  const shown = new Set(violated.flatMap(keysOf));
  const newlyShown = new Set(violated.filter(({ change }) => change === 'newly-violated').flatMap(keysOf));
  return entries.filter((entry) => {
    if (entry.hazard.verdict === 'violated' || isInterrupted(entry.hazard)) return true;
    const keys = keysOf(entry);
    return entry.change === 'lost-proof' ? !newlyShown.has(keys[0]) : !keys.every((key) => shown.has(key));
  });
}

/**
 * The hazards of all targets as one list in source order, with at most one entry of a class for each line. Every line
 * that a hazard names is still named by one of its class. No class spans files, so shards group as a whole run does.
 */
export function groupHazards(entries: readonly HazardEntry[]): HazardEntry[] {
  const classOf = ({ hazard, change, ignored }: HazardEntry): string =>
    [hazard.kind, hazard.verdict, change, ignored, hazard.place.position.file].join('\0');
  const sorted = [...entries].sort(bySourceOrder);
  return [...groupBy(sorted, classOf).values()]
    .flatMap((alike) => withoutRepeats(connected(alike).map(merge)))
    .sort(bySourceOrder);
}

/** Entries that have one of these in common become one. */
function tiesOf({ hazard, change, causes = [] }: HazardEntry): string[] {
  const own = placeKey(hazard.place);
  // One deleted lock is one finding, however many accesses it guarded.
  if (change === 'lost-proof') return [own, `caused by ${causes.map(({ position }) => lineKey(position))}`];
  if (hazard.verdict === 'unproved') return [own];
  // The places of a deadlock or a misuse tell the story of one schedule, and those of the rest are accesses.
  return hazard.kind === 'data-race' || hazard.kind === 'use-after-free' ? placesOf(hazard).map(placeKey) : [];
}

function connected(entries: readonly HazardEntry[]): HazardEntry[][] {
  const groups = new UnionFind();
  const firstWith = new Map<string, number>();
  for (const [index, entry] of entries.entries()) {
    for (const tie of tiesOf(entry)) {
      groups.unite(index, firstWith.get(tie) ?? index);
      if (!firstWith.has(tie)) firstWith.set(tie, index);
    }
  }
  const members = groupBy(entries.keys(), (index) => groups.find(index));
  return [...members.values()].map((indices) => indices.map((index) => entries[index]));
}

/** The first gives the schedule or the reason, and its own others come first. */
function merge([first, ...rest]: readonly HazardEntry[]): HazardEntry {
  const named = new Set(placesOf(first.hazard).map(placeKey));
  const more = distinctBy(
    rest.flatMap(({ hazard }) => placesOf(hazard)),
    placeKey,
  );
  const others = [...first.hazard.others, ...more.filter((place) => !named.has(placeKey(place)))];
  const causes = [first, ...rest].flatMap((entry) => entry.causes ?? []);
  return {
    ...first,
    hazard: { ...first.hazard, others },
    ...(first.causes && { causes: distinctBy(causes, ({ position }) => lineKey(position)) }),
  };
}

function withoutRepeats(entries: readonly HazardEntry[]): HazardEntry[] {
  const named = new Set<string>();
  return entries.filter(({ hazard }) => {
    const before = named.size;
    for (const place of placesOf(hazard)) named.add(placeKey(place));
    return named.size > before;
  });
}

function placeKey({ position, subject }: HazardPlace): string {
  return `${lineKey(position)} ${subject}`;
}

function bySourceOrder({ hazard: a }: HazardEntry, { hazard: b }: HazardEntry): number {
  const [first, second] = [a.place.position, b.place.position];
  return (
    compareText(first.file, second.file) ||
    first.line - second.line ||
    compareText(a.kind, b.kind) ||
    compareText(a.place.subject, b.place.subject)
  );
}
