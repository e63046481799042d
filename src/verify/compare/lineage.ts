import type { LineMap } from '../../change/origins.js';
import type { LinkTarget } from '../snapshot.js';

/** Where a target of the head comes from. */
export interface Lineage {
  /** The same program or library at the base. */
  readonly counterpart: LinkTarget | undefined;
  /** The base's other targets that have some of its files, those with the most first. */
  readonly relatives: readonly LinkTarget[];
}

export function lineageOf(target: LinkTarget, bases: readonly LinkTarget[], lines: LineMap): Lineage {
  const files = new Set(target.units.map(({ file }) => lines.formerName(file)));
  const keys = new Set(target.units.map(({ key }) => key));
  // A file may be compiled in several ways, so a unit that is the very same counts again.
  const likeness = ({ units }: LinkTarget): number =>
    units.filter(({ file }) => files.has(file)).length + units.filter(({ key }) => keys.has(key)).length;
  const related = bases.filter((base) => likeness(base) > 0).sort((a, b) => likeness(b) - likeness(a));
  const main = mainFileOf(target);
  const counterpart = related.find((base) => mainFileOf(base) === (main && lines.formerName(main)));
  return { counterpart, relatives: related.filter((base) => base !== counterpart) };
}

function mainFileOf({ owned }: LinkTarget): string | undefined {
  return owned.find(({ hasMain }) => hasMain)?.file;
}
