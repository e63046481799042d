import { compareText, ensure, groupBy } from '../../support/collections.js';
import { Catalogue } from './catalogue.js';
import type { Linkable } from './selection.js';
import { VariantSearch } from './variants.js';

/** Units to link and verify together. */
export interface LinkGroup<Unit> {
  /** In link order. */
  readonly units: readonly Unit[];
  /** Those whose assertions the group decides. A library borrows the rest, to know what they do. */
  readonly owned: readonly Unit[];
}

/** Sorts units into programs and libraries. Each that is built is owned by some group, unless another includes it. */
export function groupUnits<Unit extends Linkable>(all: readonly Unit[]): LinkGroup<Unit>[] {
  const units = builtUnits(all);
  const included = includedFiles(units);
  return [...groupBy(units, (unit) => unit.pointerBits).values()].flatMap((compatible) => {
    const catalogue = new Catalogue(compatible);
    const programs = findPrograms(compatible, catalogue);
    const used = new Set(programs.flatMap((program) => program.units));
    const libraries = catalogue.components().flatMap((component) => {
      const unused = component.filter((unit) => !used.has(unit) && !included.has(unit.file));
      return findLibraries(unused, catalogue);
    });
    return [...programs, ...libraries];
  });
}

/**
 * Leaves out what a compilation database omits, unless the rest cannot be linked without it: a database may be older
 * than a new file, or come from a build that had only some files to compile.
 */
export function builtUnits<Unit extends Linkable>(units: readonly Unit[]): readonly Unit[] {
  const built = new Set(units.filter((unit) => unit.listing !== 'omitted'));
  if (built.size === units.length) return units;
  const catalogue = new Catalogue(units);
  for (const { externals } of built) {
    for (const [name, { linkage, system }] of externals) {
      const definers = linkage === 'undefined' && !system ? catalogue.definersOf(name) : [];
      if (definers.every((unit) => unit.listing === 'omitted')) for (const unit of definers) built.add(unit);
    }
  }
  return units.filter((unit) => built.has(unit));
}

/** The files that are part of another file's unit, as in a unity build. Of two that include each other, neither is. */
export function includedFiles(units: readonly Linkable[]): Set<string> {
  const sourcesOf = new Map(units.map(({ file, sources }) => [file, sources]));
  return new Set(
    units.flatMap(({ file, sources }) =>
      sources.filter((part) => part !== file && !sourcesOf.get(part)?.includes(file)),
    ),
  );
}

function findPrograms<Unit extends Linkable>(units: readonly Unit[], catalogue: Catalogue<Unit>): LinkGroup<Unit>[] {
  const uncalled = catalogue.units
    .filter((unit) => unit.runsUncalled)
    .map((unit) => ({ unit, reach: [...catalogue.reachOf(unit)] }));
  // A constructor that can reach none of a program's names cannot affect it.
  const extras = (names: ReadonlyMap<string, unknown>): Unit[] =>
    uncalled.filter(({ reach }) => reach.some((name) => names.has(name))).map(({ unit }) => unit);
  return units
    .filter((unit) => unit.hasMain)
    .flatMap((main) => new VariantSearch(catalogue, { seeds: [main], extras }).variants())
    .flatMap(linkOrders)
    .map((linked) => ({ units: linked, owned: linked }));
}

function findLibraries<Unit extends Linkable>(unused: readonly Unit[], catalogue: Catalogue<Unit>): LinkGroup<Unit>[] {
  if (unused.length === 0) return [];
  const members = new Set(unused);
  const common = unused.filter((unit) => ![...catalogue.rivalsOf(unit)].some((rival) => members.has(rival)));
  const variants = new VariantSearch(catalogue, { seeds: common, extras: () => unused }).variants();
  const covered = new Set(variants.flat());
  const groups = (linked: readonly Unit[], owns: (unit: Unit) => boolean): LinkGroup<Unit>[] =>
    linkOrders(linked).map((units) => ({ units, owned: units.filter(owns) }));
  return [
    ...variants.flatMap((variant) => groups(variant, (unit) => members.has(unit))),
    ...unused
      .filter((unit) => !covered.has(unit))
      .flatMap((loser) => {
        const linked = new VariantSearch(catalogue, { seeds: [...common, loser], extras: () => [] }).certain();
        return groups(linked, (unit) => unit === loser);
      }),
  ].filter(({ owned }) => owned.length > 0);
}

/** By path, and again with each unit first whose weak definition would lose to a different one only by its place. */
function linkOrders<Unit extends Linkable>(linked: readonly Unit[]): Unit[][] {
  const units = [...linked].sort((a, b) => compareText(a.file, b.file));
  const origins = new Map<string, Map<string, Unit>>();
  for (const unit of units) {
    for (const [name, { linkage, origin }] of unit.externals) {
      if (linkage === 'weak')
        ensure(
          ensure(origins, name, () => new Map()),
          origin,
          () => unit,
        );
    }
  }
  const leaders = [...origins]
    .filter(([name]) => !units.some((unit) => unit.externals.get(name)?.linkage === 'strong'))
    .flatMap(([, definers]) => [...definers.values()].slice(1));
  return [units, ...[...new Set(leaders)].map((first) => [first, ...units.filter((unit) => unit !== first)])];
}
