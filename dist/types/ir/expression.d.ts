import { type ScalarType } from './scalar.js';
export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>';
export type ComparisonOperator = '==' | '!=' | '<' | '<=' | '>' | '>=';
/** On `float` and `double`. `convert` is to or from any number, and `nonzero` is the test of a condition. */
export type RealOperator = '+' | '-' | '*' | '/' | ComparisonOperator | 'negate' | 'convert' | 'nonzero';
/** A pure, typed computation over temporaries. It reads no memory, and every conversion is explicit. */
export type Expression = {
    readonly type: ScalarType;
} & ({
    readonly kind: 'constant';
    readonly value: bigint;
} | {
    readonly kind: 'temp';
    readonly id: number;
}
/** The address of `Unit.symbols[index]` or of `FunctionBody.locals[index]`. */
 | {
    readonly kind: 'address';
    readonly space: 'symbol' | 'local';
    readonly index: number;
}
/**
 * On integers. Both operands have the result's type, except a shift's count. `-x` is `0 - x` and `~x` is an
 * exclusive or. With `wraps` false, a result outside the type is undefined behaviour.
 */
 | {
    readonly kind: 'arithmetic';
    readonly operator: ArithmeticOperator;
    readonly left: Expression;
    readonly right: Expression;
    readonly wraps: boolean;
}
/** 0 or 1. The operands are integers or pointers of one type. `!x` and a conversion to `_Bool` compare with 0. */
 | {
    readonly kind: 'comparison';
    readonly operator: ComparisonOperator;
    readonly left: Expression;
    readonly right: Expression;
}
/** Between integers and pointers, modulo the width of `type`. */
 | {
    readonly kind: 'convert';
    readonly operand: Expression;
}
/** `pointer` moved by `index * scale` bytes. A subtraction has a negative `scale`; a member has a constant `index`. */
 | {
    readonly kind: 'offset';
    readonly pointer: Expression;
    readonly index: Expression;
    readonly scale: number;
    /** `pointer` is the start of an array, so a defined move does not go backwards. */
    readonly isSubscript?: true;
}
/**
 * Equal to `pointer`, which is the start of an array member of `bytes` bytes: indexing stays inside it.
 * An array that ends its struct, or lies in a union, is not marked, since programs run past those.
 * With `isCast`, it is instead converted to point to a struct of `bytes` bytes, which may be the one around an array.
 */
 | {
    readonly kind: 'array';
    readonly pointer: Expression;
    readonly bytes: number;
    readonly isCast?: true;
}
/** The distance between two pointers, in elements of `scale` bytes. */
 | {
    readonly kind: 'difference';
    readonly left: Expression;
    readonly right: Expression;
    readonly scale: number;
}
/** Any value of `type`. `label` tells one such computation from another, such as `float +` or `float 1.5`. */
 | {
    readonly kind: 'unknown';
    readonly cause: 'uninitialised' | 'floating-point' | 'unmodelled';
    readonly label: string;
    readonly operands: readonly Expression[];
    /** For concrete execution: the floating-point constant that this is, or the operator that it applies. */
    readonly real?: number | RealOperator;
});
export declare function constant(type: ScalarType, value: bigint): Expression;
export declare function operandsOf(expression: Expression): readonly Expression[];
/** Calls `visit` on `expression` and everything inside it, parents first. */
export declare function walk(expression: Expression, visit: (part: Expression) => void): void;
/** `address` as what it starts from, and the bytes that the constant steps after that add up to. */
export declare function splitAddress(address: Expression): {
    readonly start: Expression;
    readonly bytes: bigint;
};
export declare function tempsIn(expression: Expression): number[];
/** All there is to the top of `expression`, but for its operands and the number of a temporary or an object. */
export declare function describeExpression(expression: Expression): string;
