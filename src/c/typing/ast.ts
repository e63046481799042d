import type { ArithmeticOperator, ComparisonOperator, RealOperator, Expression as Value } from '../../ir/expression.js';
import type { MemoryOrder, UpdateOperator } from '../../ir/instruction.js';
import type { Token, TokenSpan } from '../syntax/token.js';
import type { CType, RecordMember } from './types/types.js';

/** An automatic variable or a parameter. One that the compiler made up has an empty name. */
export interface Variable {
  readonly kind: 'variable';
  readonly name: string;
  type: CType;
  /** For a `const` variable, the initialiser that constant expressions may use. */
  initialiser?: Initialiser;
  /** The alignment that an attribute asks for. */
  aligned?: number;
  /** For a pointer that a library macro declares, how the user spelled what it points to. */
  pointee?: TokenSpan;
}

/** A function, or an object of static or thread storage. Declarations add to it as they are met. */
export interface Global {
  readonly kind: 'global';
  readonly name: string;
  type: CType;
  token: Token;
  readonly internal: boolean;
  system: boolean;
  linkName?: string;
  /** The name of the symbol that this is another name for. */
  alias?: string;
  weak?: boolean;
  threadLocal?: boolean;
  noReturn?: boolean;
  runsAtStart?: boolean;
  runsAtExit?: boolean;
  /** The linker or loader reaches it without its name. */
  exposed?: boolean;
  /** For an `ifunc`, the name of the function that picks its implementation. */
  resolver?: string;
  aligned?: number;
  /** Whether some declaration makes an `inline` function's definition an external one. */
  emitted?: boolean;
  tentative?: boolean;
  initialiser?: Initialiser;
  /** The size of an object whose flexible array member has an initialiser. */
  bytes?: number;
  body?: FunctionDefinition;
  /** For a nested function, the addresses of all that it mentions. */
  captures?: readonly TypedExpression[];
}

export interface FunctionDefinition {
  readonly parameters: readonly Variable[];
  readonly statement: Statement;
  readonly addressedLabels: readonly Label[];
  readonly end: Token;
}

/** The values that an object starts with, in the order of their offsets. All else in it is zero. */
export type Initialiser = readonly { readonly offset: number; readonly bit: number; readonly value: TypedExpression }[];

/** The `cleanup` calls that are owed at some place, innermost first. */
export interface Cleanup {
  readonly call: TypedExpression;
  readonly outer: Cleanup | undefined;
}

export interface Label {
  cleanups: Cleanup | undefined;
  /** False for a label of the source that nothing jumps to, so far. */
  targeted?: boolean;
  /** Its value under `&&`. */
  address?: bigint;
}

export interface TypedAssertion {
  readonly token: Token;
  readonly function: string;
  condition: string;
  /** For `assert`, its argument as the source spells it. */
  readonly spelling: string | undefined;
}

/** A typed expression in which every conversion and every read of an lvalue is explicit. */
export type TypedExpression = {
  readonly type: CType;
  readonly token: Token;
  /** Where the source spells an lvalue. */
  span?: TokenSpan;
} & (
  | { readonly kind: 'constant'; readonly value: bigint }
  /** Opaque. `real` is its value where that is a known floating-point number. */
  | {
      readonly kind: 'unknown';
      readonly cause: 'floating-point' | 'unmodelled';
      readonly label: string;
      readonly operands: readonly TypedExpression[];
      readonly real?: number;
      readonly operator?: RealOperator;
    }
  /** A value that has been lowered already; see `modify`. */
  | { readonly kind: 'lowered'; readonly value: Value }
  // Lvalues.
  | { readonly kind: 'entity'; readonly entity: Variable | Global }
  | { readonly kind: 'dereference'; readonly pointer: TypedExpression }
  /** `bounded` marks an array that indexing stays inside. */
  | {
      readonly kind: 'member';
      readonly record: TypedExpression;
      readonly member: RecordMember;
      readonly bounded: boolean;
    }
  | { readonly kind: 'literal'; readonly variable: Variable; readonly initialiser: Initialiser }
  // Values.
  | { readonly kind: 'read'; readonly place: TypedExpression; readonly order: MemoryOrder }
  | { readonly kind: 'address'; readonly place: TypedExpression; readonly decayed: boolean }
  /** Between integers and pointers, or to `void`. */
  | { readonly kind: 'convert'; readonly operand: TypedExpression }
  | {
      readonly kind: 'arithmetic';
      readonly operator: ArithmeticOperator;
      readonly left: TypedExpression;
      readonly right: TypedExpression;
      readonly wraps: boolean;
    }
  | {
      readonly kind: 'comparison';
      readonly operator: ComparisonOperator;
      readonly left: TypedExpression;
      readonly right: TypedExpression;
    }
  /** One operand is the pointer and the other the index. */
  | { readonly kind: 'offset'; readonly left: TypedExpression; readonly right: TypedExpression; readonly scale: number }
  | {
      readonly kind: 'difference';
      readonly left: TypedExpression;
      readonly right: TypedExpression;
      readonly scale: number;
    }
  | { readonly kind: 'logical'; readonly operator: '&&' | '||'; readonly operands: readonly TypedExpression[] }
  | {
      readonly kind: 'conditional';
      readonly condition: TypedExpression;
      readonly whenTrue: TypedExpression;
      readonly whenFalse: TypedExpression;
    }
  | { readonly kind: 'sequence'; readonly effects: readonly TypedExpression[]; readonly result: TypedExpression }
  /** A statement expression. `result` is evaluated before the `cleanups` run. */
  | {
      readonly kind: 'block';
      readonly statements: readonly Statement[];
      readonly result: TypedExpression;
      readonly cleanups: readonly TypedExpression[];
    }
  // Effects.
  | {
      readonly kind: 'assign';
      readonly place: TypedExpression;
      readonly value: TypedExpression;
      readonly order: MemoryOrder;
    }
  /**
   * A read-modify-write: `combine` builds the new value from the old one and the operand, once those are lowered.
   * An atomic one is a single `update` if it has that operator, with an operand to match, and a loop otherwise.
   */
  | {
      readonly kind: 'modify';
      readonly place: TypedExpression;
      readonly operand: TypedExpression;
      readonly combine: (old: TypedExpression, operand: TypedExpression) => TypedExpression;
      readonly yields: 'old' | 'new';
      readonly order: MemoryOrder;
      readonly update: UpdateOperator | undefined;
    }
  /** Whether it stored. If it did not, the lvalue `expected` gets the value found. */
  | {
      readonly kind: 'compare-exchange';
      readonly place: TypedExpression;
      readonly expected: TypedExpression;
      readonly desired: TypedExpression;
      readonly order: MemoryOrder;
      readonly failureOrder: MemoryOrder;
      readonly weak: boolean;
    }
  | { readonly kind: 'fence'; readonly order: MemoryOrder }
  | {
      readonly kind: 'call';
      readonly callee: TypedExpression;
      readonly arguments: readonly TypedExpression[];
      readonly noReturn: boolean;
      /** The last argument is evaluated first. */
      readonly rightToLeft?: boolean;
    }
  /** The address of the current function's unnamed arguments. */
  | { readonly kind: 'variadic-area' }
  /** A call that must never happen. `bypasses` is set once a condition has taken over its `check`: the labels in between. */
  | {
      readonly kind: 'failure';
      readonly site: TypedAssertion;
      readonly operands: readonly TypedExpression[];
      bypasses?: readonly Label[];
    }
  | { readonly kind: 'check'; readonly site: TypedAssertion }
  | { readonly kind: 'fail'; readonly site: TypedAssertion; readonly aborts: boolean }
  | { readonly kind: 'stop' }
);

export type ExpressionOf<Kind extends TypedExpression['kind']> = TypedExpression & { readonly kind: Kind };

export interface SwitchCase {
  /** Builds the test of the switch's value, once that is lowered. */
  readonly matches: (value: TypedExpression) => TypedExpression;
  readonly label: Label;
}

export interface Arm {
  readonly condition: TypedExpression;
  readonly body: Statement;
  /** Its `if`, where the source has one. */
  readonly token?: Token;
}

export type Statement = { readonly token: Token } & (
  | { readonly kind: 'expression'; readonly expression: TypedExpression }
  | { readonly kind: 'declare'; readonly variable: Variable; readonly initialiser: Initialiser | undefined }
  /** A variable-length array, which lives at `address`. */
  | { readonly kind: 'allocate'; readonly variable: Variable; readonly address: TypedExpression }
  | { readonly kind: 'block'; readonly statements: readonly Statement[] }
  /** A whole chain of `else if`. */
  | {
      readonly kind: 'if';
      readonly arms: readonly Arm[];
      readonly otherwise: Statement | undefined;
    }
  /** Jumps to the first case that matches, or else to `otherwise`. */
  | {
      readonly kind: 'switch';
      readonly value: TypedExpression;
      readonly cases: readonly SwitchCase[];
      readonly otherwise: Label;
    }
  | { readonly kind: 'label'; readonly label: Label }
  /** Loops, `break` and `continue` are made of these two. */
  | { readonly kind: 'goto'; readonly label: Label; readonly cleanups: Cleanup | undefined }
  | {
      readonly kind: 'branch';
      readonly condition: TypedExpression;
      readonly whenTrue: Label;
      readonly whenFalse: Label;
    }
  | { readonly kind: 'computed-goto'; readonly address: TypedExpression }
  | { readonly kind: 'return'; readonly value: TypedExpression | undefined; readonly cleanups: Cleanup | undefined }
);

export function isLvalue(expression: TypedExpression): boolean {
  const { kind } = expression;
  return kind === 'entity' || kind === 'dereference' || kind === 'member' || kind === 'literal';
}

/** The calls owed on the way from a place where `from` is owed to one where `to` is. */
export function cleanupsBetween(from: Cleanup | undefined, to: Cleanup | undefined): TypedExpression[] {
  if (from === to) return [];
  const kept = new Set<Cleanup>();
  for (let cleanup = to; cleanup; cleanup = cleanup.outer) kept.add(cleanup);
  const calls: TypedExpression[] = [];
  for (let cleanup = from; cleanup && !kept.has(cleanup); cleanup = cleanup.outer) calls.push(cleanup.call);
  return calls;
}
