import type { Position } from '../ir/unit.js';
export type ReasonKind = 
/** A load may read a store of another thread that breaks the condition. */
'interference'
/** The condition depends on what a function without a body returns or writes. */
 | 'unknown-function'
/** The condition depends on what a library's caller passes. */
 | 'caller'
/** The condition depends on an object that no analysed file defines, or on a fixed address. */
 | 'external-memory'
/** The condition depends on an allocation that may fail. */
 | 'allocation'
/** The condition depends on an uninitialised value or on undefined behaviour. */
 | 'undefined-behaviour'
/** The condition depends on floating point, or on another construct that is over-approximated. */
 | 'unmodelled'
/** The condition depends on an array or on heap blocks whose elements are analysed as one. */
 | 'summarised-memory'
/** The computed ranges are too wide. */
 | 'imprecise'
/** The step budget was spent. */
 | 'budget'
/** The wall-clock limit passed. */
 | 'timeout'
/** The worker crashed or ran out of memory. */
 | 'crashed';
export interface Remark {
    readonly position: Position;
    /** Holds no path: a report prints `position` beside it. */
    readonly message: string;
}
/** Why an assertion is not proved. */
export interface Reason {
    readonly kind: ReasonKind;
    readonly message: string;
    readonly places: readonly Remark[];
}
/** The values that a variable of the condition may have, such as `level` and `0..40`. */
export interface ValueRange {
    readonly name: string;
    readonly values: string;
}
/** What `--explain` prints besides the verdict and the ranges. */
export interface Explanation {
    /** One position for each source line of the slice. */
    readonly slice: readonly Position[];
    readonly loads: readonly {
        readonly load: Remark;
        readonly mayRead: readonly Remark[];
        /** Each message names the order that rules the store out. */
        readonly ruledOut: readonly Remark[];
    }[];
    readonly assumptions: readonly string[];
}
