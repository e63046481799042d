import { createHash } from 'node:crypto';
import { type ProgramSize, programSize } from '../engine/sizes.js';
import type { Assertion } from '../ir/unit.js';
import { compareText, ensure } from '../support/collections.js';
import { groupUnits, includedFiles } from './grouping/groups.js';
import type { Reading, ReadUnit } from './reader.js';

/** A program or a library, in one of the ways that it can be linked. */
export interface LinkTarget {
  /** Equal for targets that are made of equal units. */
  readonly key: string;
  readonly units: readonly ReadUnit[];
  /** The units whose obligations it decides. A library borrows the rest, to know what they do. */
  readonly owned: readonly ReadUnit[];
}

/** `target.units[unit].assertions[index]`. */
export interface Occurrence {
  readonly target: LinkTarget;
  readonly unit: number;
  readonly index: number;
}

/** One entry of a report: an assertion, in every unit and target that has it. */
export interface AssertionSite {
  readonly assertion: Assertion;
  readonly occurrences: readonly Occurrence[];
}

/** The targets of a tree, its assertions in source order, and the files that could not be read. */
export interface Snapshot {
  readonly units: readonly ReadUnit[];
  readonly targets: readonly LinkTarget[];
  readonly sites: readonly AssertionSite[];
  readonly failed: readonly Reading[];
}

export function sizeOf({ units }: LinkTarget): ProgramSize {
  return programSize(units.map(({ instructions }) => instructions));
}

export function takeSnapshot(readings: readonly Reading[]): Snapshot {
  const units = readings.flatMap((reading) => reading.units);
  const sites = new Map<string, { readonly assertion: Assertion; readonly occurrences: Occurrence[] }>();
  const identities = new Map<ReadUnit, string[]>();
  const targets = groupUnits(units).map((group) => ({
    key: group.units.reduce((hash, unit) => hash.update(unit.key), createHash('sha256')).digest('base64'),
    units: group.units,
    owned: group.owned,
  }));
  for (const target of targets) {
    const owned = new Set(target.owned);
    for (const [unit, read] of target.units.entries()) {
      if (!owned.has(read)) continue;
      for (const [index, identity] of ensure(identities, read, () => identify(read.assertions)).entries()) {
        const site = ensure(sites, identity, () => ({ assertion: read.assertions[index], occurrences: [] }));
        site.occurrences.push({ target, unit, index });
      }
    }
  }
  // A fragment that only makes sense inside another file has been read as part of that file.
  const included = includedFiles(units);
  return {
    units,
    targets,
    sites: [...sites.values()].sort((a, b) => bySourceOrder(a.assertion, b.assertion)),
    failed: readings.filter(({ file, fault }) => fault && !included.has(file)),
  };
}

/** Equal across units for the copies of one assertion, and different for the expansions of one macro call. */
function identify(assertions: readonly Assertion[]): string[] {
  const counts = new Map<string, number>();
  return assertions.map(({ position, function: name, condition }) => {
    const key = [position.file, position.line, position.column, name, condition].join('\0');
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return `${key}\0${counts.get(key)}`;
  });
}

function bySourceOrder({ position: a }: Assertion, { position: b }: Assertion): number {
  return compareText(a.file, b.file) || a.line - b.line || a.column - b.column;
}
