import type { Position } from '../../ir/unit.js';
import type { ControlNode } from './control.js';
import type { Atom, Leaf, Term } from './terms.js';

/** Objects that no symbol names. A symbol's object is its index plus `FIRST_SYMBOL`. */
export const OBJECTS = {
  /** Stands for every object that has escaped to code which is not analysed, and for that code's own. */
  escaped: 0,
  fixedAddress: 1,
  commandLine: 2,
  /** What the C library's functions that are not thread-safe keep between calls. */
  libraryState: 3,
  /** Stands for all constants that hold no pointer, such as string literals. Nothing about them can race. */
  constants: 4,
} as const;

export const FIRST_SYMBOL = 5;

export type PointerMove =
  | { readonly kind: 'constant' | 'array' | 'cast'; readonly bytes: number }
  | { readonly kind: 'index' | 'subscript'; readonly scale: number }
  | { readonly kind: 'anywhere' };

/** Where the pointer in a value comes from. An integer may carry one too. */
export interface Pointer {
  /** An object, a local or a value of the function. */
  readonly source: Atom;
  readonly path: readonly PointerMove[];
  /** Equal for equal paths. */
  readonly pathKey: string;
}

export interface Operand {
  readonly term: Term;
  readonly pointer: Pointer | undefined;
}

export interface Phi {
  readonly leaf: Leaf;
  /** One for each predecessor of its step. */
  readonly inputs: readonly Term[];
}

export interface SummaryStep extends ControlNode {
  /** In the order of `expressionsOf`. */
  readonly operands: readonly Operand[];
  /** What a load, an update or a call yields. */
  readonly result: Leaf | undefined;
  /** The values that its operands make up afresh each time. */
  readonly unknowns: readonly Leaf[];
  readonly phis: readonly Phi[];
}

/** One instruction, as a report names it. */
export interface Site {
  readonly function: string;
  readonly position: Position;
}

/**
 * What one function does, in terms of its parameters, its locals and the program's globals. It depends on no other
 * function's body. Parameter `i` is the `value` leaf with index `i`.
 */
export interface FunctionSummary {
  readonly name: string;
  readonly parameters: readonly Leaf[];
  readonly parameterNames: readonly string[];
  readonly localNames: readonly string[];
  readonly variadicArea: number | undefined;
  /** The last is the entry. */
  readonly steps: readonly SummaryStep[];
  readonly predecessors: readonly (readonly number[])[];
  readonly valueCount: number;
  /** By the index of a value: the step whose result it is. */
  readonly definedAt: ReadonlyMap<number, number>;
  /** By the index of a value that is neither a parameter nor a result: the pointers that it may carry. */
  readonly inflows: ReadonlyMap<number, readonly Pointer[]>;
  /** The pointers that are converted to integers. */
  readonly exposed: readonly Pointer[];
  /** The values that are converted from integers, and so may be any pointer that has been exposed. */
  readonly forged: readonly number[];
}
