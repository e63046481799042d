import type { Assertion, Unit, UnitSymbol } from '../../ir/unit.js';
/** An external name of a unit. */
export interface External {
    readonly kind: UnitSymbol['kind'];
    /** How the unit defines the name, if it does. */
    readonly linkage: UnitSymbol['linkage'] | 'undefined';
    readonly system: boolean;
    /** Equal for the copies of a definition that a header makes. */
    readonly origin: string;
}
/** What the pipeline needs of a unit, whose code stays with the workers. */
export interface Outline {
    readonly file: string;
    readonly sources: readonly string[];
    readonly pointerBits: number;
    readonly externals: ReadonlyMap<string, External>;
    readonly hasMain: boolean;
    /** It has a constructor or a destructor, which runs though nothing calls it. */
    readonly runsUncalled: boolean;
    readonly assertions: readonly Assertion[];
}
export declare function outline({ file, sources, pointerBits, symbols, assertions }: Unit): Outline;
/** The same outline with other paths. */
export declare function moveOutline(unit: Outline, move: (path: string) => string): Outline;
