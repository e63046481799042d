import { STRENGTH } from '../../ir/link.js';
import type { Listing } from '../sources/project.js';
import type { ExternalName, Outline } from './outline.js';

export interface Linkable extends Outline {
  readonly listing: Listing;
  /** The programs and libraries that the build compiles it for, as far as the names of its objects tell. */
  readonly products: readonly string[];
}

export function strengthOf(external: ExternalName | undefined): number {
  return !external || external.linkage === 'undefined' ? 0 : STRENGTH[external.linkage];
}

/** The units on a linker's command line so far. */
export class Selection<Unit extends Linkable> {
  readonly units: Set<Unit>;
  /** Each name that the units mention, with its strongest definition. */
  readonly names: Map<string, ExternalName>;
  /** The names that were left to the system's library. */
  readonly declined: Set<string>;

  constructor(original?: Selection<Unit>) {
    this.units = new Set(original?.units);
    this.names = new Map(original?.names);
    this.declined = new Set(original?.declined);
  }

  add(unit: Unit): this {
    this.units.add(unit);
    for (const [name, external] of unit.externals) {
      const known = this.names.get(name);
      if (!known || strengthOf(external) > strengthOf(known) || (!strengthOf(known) && external.system)) {
        this.names.set(name, external);
      }
    }
    return this;
  }

  /** Whether adding `unit` defines no name strongly twice. */
  admits(unit: Unit): boolean {
    if (this.units.has(unit)) return false;
    for (const [name, { linkage }] of unit.externals) {
      if (linkage === 'strong' && this.names.get(name)?.linkage === 'strong') return false;
      if (linkage !== 'undefined' && this.declined.has(name)) return false;
    }
    return true;
  }
}
