import type { Dependence } from '../../slice/dependence.js';
import type { Conditions } from './conditions.js';
import type { Place, Places } from './places.js';
import type { Races } from './races.js';
import type { Survey } from './survey.js';

/** What the close-ups on one run share. */
export interface Scene {
  readonly survey: Survey;
  readonly places: Places;
  readonly races: Races;
  readonly conditions: Conditions;
  readonly dependence: Dependence;
}

export interface Scope {
  /** How many nodes may be evaluated. */
  readonly size: number;
  /** Whether those include branches that only decide whether another runs. */
  readonly followsControl: boolean;
  /** The steps after which interpreting the window is given up. */
  readonly budget: number;
}

/** The code before a failure that a close-up looks at. Any choice of it is sound. */
export interface Window {
  /** Its nodes, each with the temporaries that are worth knowing on arrival there. A place goes by its content. */
  readonly live: ReadonlyMap<number, ReadonlySet<number>>;
  /** The nodes that are evaluated, nearest first. The others only lose what they may change. */
  readonly included: ReadonlySet<number>;
  /** Accesses that show a pointer which is followed not to be null. */
  readonly dereferences: ReadonlySet<number>;
  readonly places: readonly Place[];
  /** The places that a load may name by another expression, as `*count` does `p->count`. */
  readonly aliased: readonly Place[];
  /** The heap objects whose unpublished block is followed. */
  readonly blocks: readonly number[];
}
