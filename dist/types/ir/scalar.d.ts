/** The type of a value that fits in a temporary. Aggregates live only in memory. */
export interface ScalarType {
    /** A `boolean` holds 0 or 1. A `float` is opaque: only `unknown` expressions make or inspect one. */
    readonly kind: 'integer' | 'boolean' | 'pointer' | 'float';
    /** The width in memory. That of a bit-field need not be a multiple of 8. */
    readonly bits: number;
    readonly signed: boolean;
}
export declare const INT: ScalarType;
export declare const BOOLEAN: ScalarType;
/** The one object for a type. */
export declare function scalarType(kind: ScalarType['kind'], bits: number, signed: boolean): ScalarType;
export declare function sameType(a: ScalarType, b: ScalarType): boolean;
/** Reduces `value` modulo the width of `type`. */
export declare function wrap(value: bigint, type: ScalarType): bigint;
export declare function minimumOf(type: ScalarType): bigint;
export declare function maximumOf(type: ScalarType): bigint;
export declare function typeText({ kind, bits, signed }: ScalarType): string;
