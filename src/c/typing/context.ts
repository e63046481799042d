import type { ReadOptions } from '../read-options.js';
import { Scopes } from '../scopes.js';
import type { Token } from '../syntax/token.js';
import type { CompilerTarget } from '../target.js';
import type { Cleanup, Global, Label, SwitchCase, TypedAssertion, TypedExpression, Variable } from './ast.js';
import { BasicTypes } from './types/basic-types.js';
import type { CType, FunctionType, IntegerType } from './types/types.js';

/** What a name means. Tags share the scopes, under keys such as `tag node`. */
export type Binding =
  | Variable
  | Global
  | { readonly kind: 'type'; readonly type: CType }
  | { readonly kind: 'enumerator'; readonly value: bigint; type: CType; readonly system: boolean };

export interface NamedLabel extends Label {
  readonly token: Token;
  defined: boolean;
}

export interface OpenSwitch {
  readonly type: IntegerType;
  readonly cases: SwitchCase[];
  otherwise: Label;
}

/** The function whose body is being typed. */
export interface OpenFunction {
  readonly name: string;
  readonly result: CType;
  /** The labels of the whole function, then those of each `__label__` in force. */
  readonly labelScopes: Map<string, NamedLabel>[];
  readonly addressedLabels: Label[];
  /** In a nested function, everything that it mentions. */
  readonly mentioned: Set<Variable | Global> | undefined;
  cleanups: Cleanup | undefined;
  breakTarget: Label | undefined;
  continueTarget: Label | undefined;
  openSwitch: OpenSwitch | undefined;
}

/** What has to be known about the whole unit before its first line is typed. */
export interface UnitFacts {
  /** Whether it has a function of its own called `assert`. */
  readonly definesAssert: boolean;
  readonly definesNdebug: boolean;
  /** With `-fexceptions`, a thread that ends early runs the `cleanup` functions of its variables. */
  readonly unwinds: boolean;
  /** C leaves the order of a call's arguments to the compiler, and gcc for x86 starts with the last. */
  readonly passesRightToLeft: boolean;
}

/** All that is known about one unit while it is typed. */
export class TypingContext {
  readonly types: BasicTypes;
  readonly scopes = new Scopes<Binding>();
  /** Every function and static object, in the order of first mention. */
  readonly globals: Global[] = [];
  /** Those of `globals` that have linkage, by their name in C. */
  readonly linked = new Map<string, Global>();
  /** Symbols that stand for something the compiler provides, and string literals, by a key of their own. */
  readonly provided = new Map<string, Global>();
  readonly assertions: TypedAssertion[] = [];
  readonly systemEnumerators = new Map<string, bigint>();
  weakensOrders = false;
  function: OpenFunction | undefined;
  /** Whether an expression has to be constant here, so that it may use the values of `const` variables. */
  constantRequired = false;
  labelAddresses = 0n;
  /** Assignments of the lengths of variable-length arrays, which whoever reads the type has to run. */
  private lengths: TypedExpression[] = [];

  constructor(
    readonly target: CompilerTarget,
    readonly options: ReadOptions,
    readonly tokens: readonly Token[],
    readonly facts: UnitFacts,
  ) {
    this.types = new BasicTypes(target);
    for (const [name, type] of this.types.predeclared) this.scopes.declare(name, { kind: 'type', type });
    if (!target.c23Keywords) return;
    this.scopes.declare('false', { kind: 'enumerator', value: 0n, type: this.types.boolean, system: false });
    this.scopes.declare('true', { kind: 'enumerator', value: 1n, type: this.types.boolean, system: false });
    this.scopes.declare('nullptr', { kind: 'enumerator', value: 0n, type: this.types.voidPointer, system: false });
  }

  addGlobal(global: Omit<Global, 'kind'>): Global {
    const added: Global = { kind: 'global', ...global };
    this.globals.push(added);
    return added;
  }

  /** A function that the compiler or the system provides, whatever the unit itself calls by that name. */
  systemFunction(name: string, type: FunctionType, token: Token): Global {
    const global = this.provided.get(name) ?? this.addGlobal({ name, type, token, internal: false, system: true });
    this.provided.set(name, global);
    return global;
  }

  requireLength(assignment: TypedExpression): void {
    this.lengths.push(assignment);
  }

  /** Runs `action`, and also returns the length assignments of the types that it read. */
  withLengths<Result>(action: () => Result): [Result, TypedExpression[]] {
    const outer = this.lengths;
    this.lengths = [];
    try {
      return [action(), this.lengths];
    } finally {
      this.lengths = outer;
    }
  }

  withConstantRequired<Result>(required: boolean, action: () => Result): Result {
    const outer = this.constantRequired;
    this.constantRequired = required;
    try {
      return action();
    } finally {
      this.constantRequired = outer;
    }
  }
}
