import { dirname } from 'node:path';
import { isInside } from '../../change/paths.js';
import { ensure } from '../../support/collections.js';
import { ancestorsOf } from '../sources/files.js';
import type { Catalogue } from './catalogue.js';
import { type Linkable, Selection, strengthOf } from './selection.js';

const MOST_VARIANTS = 8;
/** Different orders of the same choices lead to one variant, so more attempts are allowed than variants. */
const MOST_ATTEMPTS = 8 * MOST_VARIANTS;

/** What is to be linked. */
export interface LinkGoal<Unit> {
  readonly seeds: readonly Unit[];
  /** Units to add though no name calls for them, given what has been selected. */
  readonly extras: (names: ReadonlyMap<string, unknown>) => readonly Unit[];
}

/** One of `units` is to be linked, or else `declinable` is left to the system's library. */
interface Choice<Unit> {
  readonly units: readonly Unit[];
  readonly declinable?: string;
}

/** Finds the sets of units that a build could link into one program or library. */
export class VariantSearch<Unit extends Linkable> {
  private readonly rivals = new Map<Unit, Set<Unit>>();

  constructor(
    private readonly catalogue: Catalogue<Unit>,
    private readonly goal: LinkGoal<Unit>,
  ) {}

  /** Every variant, or the one selection that they all share if there are too many. */
  variants(): Unit[][] {
    const found = new Map<string, Unit[]>();
    const numbers = new Map<Unit, number>();
    const pending = [this.seeded()];
    for (let attempts = 0; attempts < MOST_ATTEMPTS && found.size <= MOST_VARIANTS; attempts++) {
      const selection = pending.pop();
      if (!selection) return [...found.values()];
      const choice = this.settle(selection);
      if (!choice) {
        const units = [...selection.units];
        const key = units.map((unit) => ensure(numbers, unit, () => numbers.size)).sort();
        found.set(key.join(), units);
      } else if (choice.units.length > MOST_VARIANTS) break;
      else pending.push(...this.branch(selection, choice));
    }
    return [this.certain()];
  }

  /** The units that involve no choice. A name with rival definitions stays undefined, which covers all of them. */
  certain(): Unit[] {
    const selection = this.seeded();
    this.settle(selection);
    return [...selection.units];
  }

  private seeded(): Selection<Unit> {
    return this.goal.seeds.reduce((selection, unit) => selection.add(unit), new Selection<Unit>());
  }

  private branch(selection: Selection<Unit>, { units, declinable }: Choice<Unit>): Selection<Unit>[] {
    const branches = units.map((unit) => new Selection(selection).add(unit));
    if (declinable === undefined) return branches;
    selection.declined.add(declinable);
    return [...branches, selection];
  }

  /** Adds every unit that involves no choice, and returns the first choice that is left. */
  private settle(selection: Selection<Unit>): Choice<Unit> | undefined {
    const stages = [() => this.needs(selection), () => this.additions(selection)];
    let choice: Choice<Unit> | undefined;
    for (let stage = 0; stage < stages.length; ) {
      if (stage === 0) choice = undefined;
      const size = selection.units.size;
      for (const next of stages[stage]()) {
        if (next.units.length === 1 && next.declinable === undefined) selection.add(next.units[0]);
        else if (next.units.length > 0) choice ??= next;
      }
      stage = selection.units.size > size ? 0 : stage + 1;
    }
    return choice;
  }

  /** The names without which the link fails. */
  private *needs(selection: Selection<Unit>): Generator<Choice<Unit>> {
    for (const [name, { linkage, system }] of selection.names) {
      if (linkage !== 'undefined' || system) continue;
      const offers = preferSameProduct(this.offers(selection, name), selection);
      const local = offers.length > 1 ? this.local(selection, offers) : offers;
      const units = preferBuilt(local.length > 0 ? local : offers);
      const strongest = strongestOf(units, name);
      const defaults = units.filter((unit) => unit.externals.get(name)?.linkage === 'weak');
      // Where one platform overrides a weak default, the others keep it: the override must not decide the platform.
      const isPlatformOverride = defaults.length === 1 && strongest.every((unit) => this.rivalsOf(unit).size > 0);
      yield { units: isPlatformOverride ? defaults : strongest };
    }
  }

  /** What a link succeeds without: overrides, stand-ins for the system's functions, and the goal's extras. */
  private *additions(selection: Selection<Unit>): Generator<Choice<Unit>> {
    const seedFolders = this.goal.seeds.filter((seed) => seed.hasMain).map((seed) => dirname(seed.file));
    const plausible = (units: readonly Unit[]): Unit[] => {
      const local = new Set(units.length > 0 ? this.local(selection, units) : []);
      return units.filter((unit) => local.has(unit) || seedFolders.every((folder) => isInside(folder, unit.file)));
    };
    const withRivals = (unit: Unit): Choice<Unit> => {
      const rivals = plausible([...this.rivalsOf(unit)].filter((rival) => selection.admits(rival)));
      return { units: preferBuilt([unit, ...rivals]) };
    };
    for (const [name, { linkage, system }] of selection.names) {
      if (linkage === 'strong' || (linkage === 'undefined' && !system)) continue;
      const units = preferBuilt(strongestOf(plausible(this.offers(selection, name)), name));
      if (linkage === 'undefined') yield { units, declinable: name };
      else yield units.length === 1 ? withRivals(units[0]) : { units };
    }
    for (const unit of plausible(this.goal.extras(selection.names))) {
      if (selection.admits(unit)) yield withRivals(unit);
    }
  }

  /** The units that define `name` more strongly than the selection does, and can be added to it. */
  private offers(selection: Selection<Unit>, name: string): Unit[] {
    const strength = strengthOf(selection.names.get(name));
    return this.catalogue
      .definersOf(name)
      .filter((unit) => strengthOf(unit.externals.get(name)) > strength && selection.admits(unit));
  }

  /** Leaves out the units that belong to another program: they lie with its `main`, in a folder that this one shuns. */
  private local(selection: Selection<Unit>, units: readonly Unit[]): Unit[] {
    const folders = new Set([...selection.units].flatMap((unit) => ancestorsOf(unit.file)));
    return units.filter((unit) => {
      const home = this.catalogue.homeOf(unit);
      return home === undefined || folders.has(home);
    });
  }

  private rivalsOf(unit: Unit): Set<Unit> {
    return ensure(this.rivals, unit, () => this.catalogue.rivalsOf(unit));
  }
}

function strongestOf<Unit extends Linkable>(units: readonly Unit[], name: string): Unit[] {
  const strengths = units.map((unit) => strengthOf(unit.externals.get(name)));
  const greatest = strengths.reduce((a, b) => Math.max(a, b), 0);
  const strongest = units.filter((_, index) => strengths[index] === greatest);
  // Tentative definitions are all zero, and a header's copies of a weak one are all alike.
  const isCopy = (unit: Unit): boolean => {
    const [first, own] = [strongest[0].externals.get(name), unit.externals.get(name)];
    return own?.linkage === 'tentative' || (own?.linkage === 'weak' && own.origin === first?.origin);
  };
  return strongest.filter((unit, index) => index === 0 || !isCopy(unit));
}

/** A compilation database says which of several platforms' files the build takes. */
function preferBuilt<Unit extends Linkable>(units: readonly Unit[]): readonly Unit[] {
  const listed = units.filter((unit) => unit.listing === 'listed');
  return listed.length > 0 ? listed : units;
}

/** Objects that were compiled for one program or library are linked with one another, and not with another's. */
function preferSameProduct<Unit extends Linkable>(offers: Unit[], selection: Selection<Unit>): Unit[] {
  if (offers.length < 2) return offers;
  for (const { products } of selection.units) {
    const same = offers.filter((offer) => offer.products.some((product) => products.includes(product)));
    if (same.length > 0 && same.length < offers.length) return same;
  }
  return offers;
}
