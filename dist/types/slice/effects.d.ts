import type { Program } from '../ir/program.js';
import type { Position } from '../ir/unit.js';
/** Something that a function does and that another thread could notice, or a choice on the way to it. */
export interface Effect {
    /** Its kind, operators and constants. */
    readonly shape: string;
    /** The variables and members that it is about. */
    readonly names: readonly string[];
    /** For a call of one of the program's functions. */
    readonly callee?: string;
    /** It is a library call that synchronises or frees, or an atomic operation. */
    readonly synchronises: boolean;
}
/** A function in so little detail that moving some of its statements into a helper only moves their effects. */
export interface FunctionEffects {
    readonly name: string;
    readonly start: Position;
    readonly lastLine: number;
    /** In source order. */
    readonly effects: readonly Effect[];
}
/** Whether the program starts threads or synchronises. Only then is it checked for hazards. */
export declare function isConcurrent({ symbols }: Program): boolean;
export declare function effectsOf(program: Program): FunctionEffects[];
