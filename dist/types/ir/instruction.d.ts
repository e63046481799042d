import type { Expression } from './expression.js';
import type { ScalarType } from './scalar.js';
/** `plain` is an access that is not atomic. `consume`, and an order that is not a constant, count as `relaxed`. */
export type MemoryOrder = 'plain' | 'relaxed' | 'acquire' | 'release' | 'acq_rel' | 'seq_cst';
export interface Temp {
    readonly id: number;
    readonly type: ScalarType;
}
/** The bytes of a maximal run of adjacent bit-fields, which C11 makes one memory location. */
export interface BitFieldRun {
    /** From the first byte of the bit-field in question, so never above 0. */
    readonly offset: number;
    readonly bytes: number;
}
/** One scalar in memory, which is little-endian. */
export interface Access {
    readonly address: Expression;
    /** For a bit-field, an integer of the field's own width. */
    readonly type: ScalarType;
    /** For a bit-field, its first bit (0 to 7) in the byte at `address`. Otherwise 0. */
    readonly bit: number;
    /** For a bit-field of a struct. */
    readonly location?: BitFieldRun;
    readonly order: MemoryOrder;
    /** The lvalue as the source spells it, such as `queue->count`. For messages only. */
    readonly text: string;
}
/** A scalar inside an aggregate. */
export interface Part {
    readonly offset: number;
    readonly bit: number;
    readonly type: ScalarType;
}
export type UpdateOperator = '+' | '-' | '&' | '|' | '^' | 'nand' | 'exchange';
/** A value that is assigned or stored already has the type of its destination. */
export type Instruction = {
    readonly kind: 'skip';
} | {
    readonly kind: 'assign';
    readonly target: Temp;
    readonly value: Expression;
} | {
    readonly kind: 'load';
    readonly target: Temp;
    readonly access: Access;
} | {
    readonly kind: 'store';
    readonly access: Access;
    readonly value: Expression;
}
/** An atomic read-modify-write, which wraps. `target` gets the old value. On a pointer, `+` and `-` count bytes. */
 | {
    readonly kind: 'update';
    readonly target: Temp;
    readonly access: Access;
    readonly operator: UpdateOperator;
    readonly operand: Expression;
}
/** `target` gets the old value. Goes to `next[0]` if it stored and to `next[1]` if not; a `weak` one may always fail. */
 | {
    readonly kind: 'compare-exchange';
    readonly target: Temp;
    readonly access: Access;
    readonly expected: Expression;
    readonly desired: Expression;
    readonly failureOrder: MemoryOrder;
    readonly weak: boolean;
} | {
    readonly kind: 'fence';
    readonly order: MemoryOrder;
}
/** Copies an aggregate. `parts` lists up to 32 of its scalars, disjoint and in order, for the analysis to follow. */
 | {
    readonly kind: 'copy';
    readonly to: Expression;
    readonly from: Expression;
    readonly bytes: number;
    readonly parts: readonly Part[];
    /** As the source spells the two sides, or ''. For messages only. */
    readonly toText: string;
    readonly fromText: string;
}
/** Fills memory with zeros, or with indeterminate bytes where a local without an initialiser is declared. */
 | {
    readonly kind: 'fill';
    readonly to: Expression;
    readonly bytes: number;
    readonly with: 'zero' | 'indeterminate';
}
/**
 * An aggregate argument is the address of a copy that the caller made. An aggregate result is written through an
 * extra first argument. A call through a declaration without a prototype may disagree with the callee's types.
 */
 | {
    readonly kind: 'call';
    readonly target: Temp | undefined;
    readonly callee: Expression;
    readonly arguments: readonly Expression[];
    /** The size of what each declared parameter points to, where the type tells. */
    readonly pointeeBytes: readonly (number | undefined)[];
    /** What each argument points to as the source would spell it, such as `pool->lock`, or ''. For messages only. */
    readonly pointeeTexts: readonly string[];
}
/** Goes to `next[0]` if `condition` is not zero, else to `next[1]`. */
 | {
    readonly kind: 'branch';
    readonly condition: Expression;
}
/** Evaluation of `Unit.assertions[assertion]` starts. Its condition follows, as branches around a `fail`. */
 | {
    readonly kind: 'check';
    readonly assertion: number;
}
/** The assertion is false. `next[0]` is the code after it, which runs only if `aborts` is false. */
 | {
    readonly kind: 'fail';
    readonly assertion: number;
    readonly aborts: boolean;
}
/** No execution goes on from here: a false assumption, `__builtin_unreachable`, the return of a `noreturn` call. */
 | {
    readonly kind: 'stop';
} | {
    readonly kind: 'return';
    readonly value: Expression | undefined;
};
