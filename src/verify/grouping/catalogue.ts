import { append } from '../../support/collections.js';
import { ancestorsOf } from '../sources/files.js';
import type { Linkable } from './selection.js';

/** The units without `main`, by what they offer and by where they are. */
export class Catalogue<Unit extends Linkable> {
  readonly units: readonly Unit[];
  private readonly definers = new Map<string, Unit[]>();
  private readonly homes = new Map<Unit, string | undefined>();

  constructor(all: readonly Unit[]) {
    this.units = all.filter((unit) => !unit.hasMain);
    const withMain = new Set(all.flatMap((unit) => (unit.hasMain ? ancestorsOf(unit.file) : [])));
    for (const unit of this.units) {
      const home = ancestorsOf(unit.file).find((folder) => withMain.has(folder));
      this.homes.set(unit, home);
      for (const [name, { linkage }] of unit.externals) {
        if (linkage !== 'undefined' && linkage !== 'inline') append(this.definers, name, unit);
      }
    }
  }

  /** The units that export a definition of `name`. */
  definersOf(name: string): readonly Unit[] {
    return this.definers.get(name) ?? [];
  }

  /** The innermost folder around `unit` that has a `main` somewhere under it. */
  homeOf(unit: Unit): string | undefined {
    return this.homes.get(unit);
  }

  /** The units that cannot be linked with `unit`. */
  rivalsOf(unit: Unit): Set<Unit> {
    const isStrong = (definer: Unit, name: string): boolean => definer.externals.get(name)?.linkage === 'strong';
    const names = [...unit.externals.keys()].filter((name) => isStrong(unit, name));
    return new Set(
      names.flatMap((name) => this.definersOf(name).filter((rival) => rival !== unit && isStrong(rival, name))),
    );
  }

  /** The names that `unit` mentions, or that any unit does which it may need. */
  reachOf(unit: Unit): Set<string> {
    const names = new Set<string>();
    const units = new Set([unit]);
    for (const { externals } of units) {
      for (const [name, { system, linkage }] of externals) {
        if (names.has(name) || (system && this.definersOf(name).length === 0)) continue;
        names.add(name);
        if (linkage !== 'strong') for (const definer of this.definersOf(name)) units.add(definer);
      }
    }
    return names;
  }

  /** The units in sets such that none needs a unit of another set, or shares an object with one. */
  components(): Unit[][] {
    const mentions = new Map<string, Unit[]>();
    const shared = new Set<string>();
    for (const unit of this.units) {
      for (const [name, { kind, linkage, system }] of unit.externals) {
        append(mentions, name, unit);
        const mayComeFromAnother = linkage !== 'strong' && this.definersOf(name).length > 0;
        if (mayComeFromAnother || (linkage === 'undefined' && kind === 'object' && !system)) shared.add(name);
      }
    }
    const remaining = new Set(this.units);
    const components: Unit[][] = [];
    for (const first of remaining) {
      const component = new Set([first]);
      for (const unit of component) {
        remaining.delete(unit);
        for (const name of unit.externals.keys()) {
          if (shared.delete(name)) for (const other of mentions.get(name) ?? []) component.add(other);
        }
      }
      components.push([...component]);
    }
    return components;
  }
}
