import type { Listing } from '../sources/project.js';
import type { External, Outline } from './outline.js';
export interface Linkable extends Outline {
    readonly listing: Listing;
    /** The programs and libraries that the build compiles it for, as far as the names of its objects tell. */
    readonly products: readonly string[];
}
export declare function strengthOf(external: External | undefined): number;
/** The units on a linker's command line so far. */
export declare class Selection<Unit extends Linkable> {
    readonly units: Set<Unit>;
    /** Each name that the units mention, with its strongest definition. */
    readonly names: Map<string, External>;
    /** The names that were left to the system's library. */
    readonly declined: Set<string>;
    constructor(original?: Selection<Unit>);
    add(unit: Unit): this;
    /** Whether adding `unit` defines no name strongly twice. */
    admits(unit: Unit): boolean;
}
