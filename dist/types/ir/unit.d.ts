import type { Expression } from './expression.js';
import type { Instruction, Temp } from './instruction.js';
/** Lines and columns count from 1, columns in UTF-16 units. Only an assertion's column is exact; others may be 1. */
export interface Position {
    /** An absolute path. */
    readonly file: string;
    readonly line: number;
    readonly column: number;
}
/** One expansion of `assert` or of a macro like it, or one call of a function that the options name as an assertion. */
export interface Assertion {
    readonly position: Position;
    readonly function: string;
    readonly condition: string;
    /** It was found in a macro that tests its arguments and otherwise ends the program, and that no option names. */
    readonly detected?: true;
}
export interface Node {
    readonly instruction: Instruction;
    /** Indices into the function's nodes: none after `return` and `stop`, two after a choice, otherwise one. */
    readonly next: readonly number[];
    readonly position: Position;
}
/** A local that lives in memory: an aggregate, or a scalar that is `volatile`, atomic, or has its address taken. */
export interface Local {
    readonly name: string;
    readonly bytes: number;
    readonly alignment: number;
}
/** The struct or union that a pointer is declared to point to. */
export interface RecordRef {
    /** The same in every unit: its tag, or the names of its members if it has none. */
    readonly name: string;
    /** Absent where the unit does not define it. */
    readonly bytes: number | undefined;
    /** The unit defines it in its own `.c` file and not in a header, so that no other code sees its members. */
    readonly isOpaque: boolean;
}
/** The bytes that each unnamed argument takes in `FunctionBody.variadicArea`. */
export declare const VARIADIC_SLOT_BYTES = 16;
/** A temporary may be assigned many times. One that has not been assigned holds any value. */
export interface FunctionBody {
    readonly kind: 'function';
    readonly parameters: readonly Temp[];
    /** For the result and for each of `parameters`, if it is a pointer to a struct or union. */
    readonly recordTypes: {
        readonly result: RecordRef | undefined;
        readonly parameters: readonly (RecordRef | undefined)[];
    };
    /** The source name of each temporary by id, or '' for one that the source does not name. */
    readonly tempNames: readonly string[];
    readonly locals: readonly Local[];
    /** The local that a call fills with its unnamed arguments. A `va_list` starts with a pointer into it. */
    readonly variadicArea: number | undefined;
    /** Node 0 is the entry. */
    readonly nodes: readonly Node[];
    readonly runsAtStart: boolean;
    readonly runsAtExit: boolean;
}
/** A scalar of an initialiser. `value` holds no temporary and no local. */
export interface InitialValue {
    readonly offset: number;
    readonly bit: number;
    readonly value: Expression;
}
/** An object of static or thread storage, string literals included. */
export interface StaticObject {
    readonly kind: 'object';
    readonly bytes: number;
    readonly alignment: number;
    /** Disjoint and in order. Every other bit is zero. */
    readonly initial: readonly InitialValue[];
    readonly threadLocal: boolean;
    /** No defined execution writes it: a string literal, or `const` and not `volatile`. */
    readonly readOnly: boolean;
}
export interface UnitSymbol {
    /** The name that links. Internal symbols need not have distinct names. A `__builtin_` prefix is dropped. */
    readonly name: string;
    readonly kind: 'function' | 'object';
    /** Of several external definitions a `strong` one wins, then `tentative`, `weak` and `inline` in that order. */
    readonly linkage: 'internal' | 'strong' | 'tentative' | 'weak' | 'inline';
    /** Declared in a system header, or built into the compiler. */
    readonly system: boolean;
    /** The linker or loader reaches it without its name: an object in a section of its own, or an `ifunc` resolver. */
    readonly exposed: boolean;
    readonly definition: FunctionBody | StaticObject | undefined;
    readonly position: Position;
}
/** One translation unit, as plain data. */
export interface Unit {
    /** An absolute path. */
    readonly file: string;
    /** Every file that the preprocessor read outside the system's folders, `file` included. */
    readonly sources: readonly string[];
    readonly pointerBits: number;
    /** All that the unit defines, and what its code refers to. */
    readonly symbols: readonly UnitSymbol[];
    /** In source order, dead code included. */
    readonly assertions: readonly Assertion[];
    /** The enumerators of system headers that the unit's own code names, such as `PTHREAD_MUTEX_RECURSIVE`. */
    readonly systemEnumerators: ReadonlyMap<string, bigint>;
    /** Some `relaxed` order in it stands for `consume` or for an order that is not a constant, and so may be stronger. */
    readonly weakensOrders: boolean;
}
