import type { LineMap } from '../../change/origins.js';
import type { LinkTarget, Snapshot } from '../snapshot.js';
import type { Ends } from './altered-targets.js';

/** Where a target of the head comes from. */
export interface Lineage {
  /** The same program or library at the base. */
  readonly counterpart: LinkTarget | undefined;
  /** The base's other targets that have some of its files, those with the most first. */
  readonly relatives: readonly LinkTarget[];
  /** False if a file of the program could be read at one end only, so that what differs is not the change's doing. */
  readonly isComparable: boolean;
}

export function lineageOf(target: LinkTarget, { head, base }: Ends<Snapshot>, lines: LineMap): Lineage {
  const files = new Set(target.units.map(({ file }) => lines.formerName(file)));
  const keys = new Set(target.units.map(({ key }) => key));
  // A file may be compiled in several ways, so a unit that is the very same counts again.
  const likeness = ({ units }: LinkTarget): number =>
    units.filter(({ file }) => files.has(file)).length + units.filter(({ key }) => keys.has(key)).length;
  const related = base.targets.filter((each) => likeness(each) > 0).sort((a, b) => likeness(b) - likeness(a));
  const main = mainFileOf(target);
  const counterpart = related.find((each) => mainFileOf(each) === (main && lines.formerName(main)));
  const formerFiles = new Set(counterpart?.units.map(({ file }) => file));
  const isComparable =
    !base.failed.some(({ file, units }) => units.length === 0 && files.has(file)) &&
    !head.failed.some(({ file, units }) => units.length === 0 && formerFiles.has(lines.formerName(file)));
  return { counterpart, relatives: related.filter((each) => each !== counterpart), isComparable };
}

function mainFileOf({ owned }: LinkTarget): string | undefined {
  return owned.find(({ hasMain }) => hasMain)?.file;
}
