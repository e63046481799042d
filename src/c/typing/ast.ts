import type { ArithmeticOperator, ComparisonOperator, RealOperator, Expression as Value } from '../../ir/expression.js';
import type { MemoryOrder, UpdateOperator } from '../../ir/instruction.js';
import type { Span, Token } from '../syntax/token.js';
import type { CType, Member } from './types.js';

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
  pointee?: Span;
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
  captures?: readonly Expression[];
}

export interface FunctionDefinition {
  readonly parameters: readonly Variable[];
  readonly statement: Statement;
  readonly addressedLabels: readonly Label[];
  readonly end: Token;
}

/** The values that an object starts with, in the order of their offsets. All else in it is zero. */
export type Initialiser = readonly { readonly offset: number; readonly bit: number; readonly value: Expression }[];

/** The `cleanup` calls that are owed at some place, innermost first. */
export interface Cleanup {
  readonly call: Expression;
  readonly outer: Cleanup | undefined;
}

export interface Label {
  cleanups: Cleanup | undefined;
  /** False for a label of the source that nothing jumps to, so far. */
  targeted?: boolean;
  /** Its value under `&&`. */
  address?: bigint;
}

export interface AssertionSite {
  readonly token: Token;
  readonly function: string;
  condition: string;
  /** For `assert`, its argument as the source spells it. */
  readonly spelling: string | undefined;
}

/** A typed expression in which every conversion and every read of an lvalue is explicit. */
export type Expression = {
  readonly type: CType;
  readonly token: Token;
  /** Where the source spells an lvalue. */
  span?: Span;
} & (
  | { readonly kind: 'constant'; readonly value: bigint }
  /** Opaque. `real` is its value where that is a known floating-point number. */
  | {
      readonly kind: 'unknown';
      readonly cause: 'floating-point' | 'unmodelled';
      readonly label: string;
      readonly operands: readonly Expression[];
      readonly real?: number;
      readonly operator?: RealOperator;
    }
  /** A value that has been lowered already; see `modify`. */
  | { readonly kind: 'lowered'; readonly value: Value }
  // Lvalues.
  | { readonly kind: 'entity'; readonly entity: Variable | Global }
  | { readonly kind: 'dereference'; readonly pointer: Expression }
  /** `bounded` marks an array that indexing stays inside. */
  | { readonly kind: 'member'; readonly record: Expression; readonly member: Member; readonly bounded: boolean }
  | { readonly kind: 'literal'; readonly variable: Variable; readonly initialiser: Initialiser }
  // Values.
  | { readonly kind: 'read'; readonly place: Expression; readonly order: MemoryOrder }
  | { readonly kind: 'address'; readonly place: Expression; readonly decayed: boolean }
  /** Between integers and pointers, or to `void`. */
  | { readonly kind: 'convert'; readonly operand: Expression }
  | {
      readonly kind: 'arithmetic';
      readonly operator: ArithmeticOperator;
      readonly left: Expression;
      readonly right: Expression;
      readonly wraps: boolean;
    }
  | {
      readonly kind: 'comparison';
      readonly operator: ComparisonOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  /** One operand is the pointer and the other the index. */
  | { readonly kind: 'offset'; readonly left: Expression; readonly right: Expression; readonly scale: number }
  | { readonly kind: 'difference'; readonly left: Expression; readonly right: Expression; readonly scale: number }
  | { readonly kind: 'logical'; readonly operator: '&&' | '||'; readonly operands: readonly Expression[] }
  | {
      readonly kind: 'conditional';
      readonly condition: Expression;
      readonly whenTrue: Expression;
      readonly whenFalse: Expression;
    }
  | { readonly kind: 'sequence'; readonly effects: readonly Expression[]; readonly result: Expression }
  /** A statement expression. `result` is evaluated before the `cleanups` run. */
  | {
      readonly kind: 'block';
      readonly statements: readonly Statement[];
      readonly result: Expression;
      readonly cleanups: readonly Expression[];
    }
  // Effects.
  | { readonly kind: 'assign'; readonly place: Expression; readonly value: Expression; readonly order: MemoryOrder }
  /**
   * A read-modify-write: `combine` builds the new value from the old one and the operand, once those are lowered.
   * An atomic one is a single `update` if it has that operator, with an operand to match, and a loop otherwise.
   */
  | {
      readonly kind: 'modify';
      readonly place: Expression;
      readonly operand: Expression;
      readonly combine: (old: Expression, operand: Expression) => Expression;
      readonly yields: 'old' | 'new';
      readonly order: MemoryOrder;
      readonly update: UpdateOperator | undefined;
    }
  /** Whether it stored. If it did not, the lvalue `expected` gets the value found. */
  | {
      readonly kind: 'compare-exchange';
      readonly place: Expression;
      readonly expected: Expression;
      readonly desired: Expression;
      readonly order: MemoryOrder;
      readonly failureOrder: MemoryOrder;
      readonly weak: boolean;
    }
  | { readonly kind: 'fence'; readonly order: MemoryOrder }
  | {
      readonly kind: 'call';
      readonly callee: Expression;
      readonly arguments: readonly Expression[];
      readonly noReturn: boolean;
      /** The last argument is evaluated first. */
      readonly rightToLeft?: boolean;
    }
  /** The address of the current function's unnamed arguments. */
  | { readonly kind: 'variadic-area' }
  /** A call that must never happen. `bypasses` is set once a condition has taken over its `check`: the labels in between. */
  | {
      readonly kind: 'failure';
      readonly site: AssertionSite;
      readonly operands: readonly Expression[];
      bypasses?: readonly Label[];
    }
  | { readonly kind: 'check'; readonly site: AssertionSite }
  | { readonly kind: 'fail'; readonly site: AssertionSite; readonly aborts: boolean }
  | { readonly kind: 'stop' }
);

export type ExpressionOf<Kind extends Expression['kind']> = Expression & { readonly kind: Kind };

export interface SwitchCase {
  /** Builds the test of the switch's value, once that is lowered. */
  readonly matches: (value: Expression) => Expression;
  readonly label: Label;
}

export interface Arm {
  readonly condition: Expression;
  readonly body: Statement;
  /** Its `if`, where the source has one. */
  readonly token?: Token;
}

export type Statement = { readonly token: Token } & (
  | { readonly kind: 'expression'; readonly expression: Expression }
  | { readonly kind: 'declare'; readonly variable: Variable; readonly initialiser: Initialiser | undefined }
  /** A variable-length array, which lives at `address`. */
  | { readonly kind: 'allocate'; readonly variable: Variable; readonly address: Expression }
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
      readonly value: Expression;
      readonly cases: readonly SwitchCase[];
      readonly otherwise: Label;
    }
  | { readonly kind: 'label'; readonly label: Label }
  /** Loops, `break` and `continue` are made of these two. */
  | { readonly kind: 'goto'; readonly label: Label; readonly cleanups: Cleanup | undefined }
  | { readonly kind: 'branch'; readonly condition: Expression; readonly whenTrue: Label; readonly whenFalse: Label }
  | { readonly kind: 'computed-goto'; readonly address: Expression }
  | { readonly kind: 'return'; readonly value: Expression | undefined; readonly cleanups: Cleanup | undefined }
);

export function isLvalue(expression: Expression): boolean {
  const { kind } = expression;
  return kind === 'entity' || kind === 'dereference' || kind === 'member' || kind === 'literal';
}

/** The calls owed on the way from a place where `from` is owed to one where `to` is. */
export function cleanupsBetween(from: Cleanup | undefined, to: Cleanup | undefined): Expression[] {
  if (from === to) return [];
  const kept = new Set<Cleanup>();
  for (let cleanup = to; cleanup; cleanup = cleanup.outer) kept.add(cleanup);
  const calls: Expression[] = [];
  for (let cleanup = from; cleanup && !kept.has(cleanup); cleanup = cleanup.outer) calls.push(cleanup.call);
  return calls;
}
