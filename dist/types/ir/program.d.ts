import type { FunctionBody, StaticObject, Unit, UnitSymbol } from './unit.js';
/** A symbol after linking: its winning definition, or a declaration if no unit defines it. */
export interface LinkedSymbol extends Omit<UnitSymbol, 'definition'> {
    readonly definition: FunctionBody | StaticObject | undefined;
    /** The index of the unit whose symbol and assertion numbers `definition` uses. */
    readonly unit: number;
}
/** Units linked together. Without `main` it is a library, which any number of threads may call in any way. */
export interface Program {
    readonly units: readonly Unit[];
    readonly symbols: readonly LinkedSymbol[];
    /** `resolution[unit][index]` is where `units[unit].symbols[index]` went in `symbols`. */
    readonly resolution: readonly (readonly number[])[];
    /** An index into `symbols`. */
    readonly main: number | undefined;
    readonly pointerBits: number;
}
