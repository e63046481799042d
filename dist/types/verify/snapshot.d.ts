import type { Assertion } from '../ir/unit.js';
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
export declare function takeSnapshot(readings: readonly Reading[]): Snapshot;
