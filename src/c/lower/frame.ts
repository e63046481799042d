import type { Expression as Value } from '../../ir/expression.js';
import type { Temp } from '../../ir/instruction.js';
import type { ScalarType } from '../../ir/scalar.js';
import type { Local } from '../../ir/unit.js';
import type { Token, TokenSpan } from '../syntax/token.js';
import type { ExpressionOf, Global, Label, TypedAssertion, Variable } from '../typing/ast.js';
import { alignmentOf, type CType, hasVariableSize, isScalar, scalarOf, sizeOf } from '../typing/types/types.js';
import { FlowGraphBuilder, type Point } from './graph.js';
import { temp } from './pure.js';

/** What lowering needs from the unit as a whole. */
export interface UnitTables {
  readonly file: string;
  readonly pointerType: ScalarType;
  /** The source text of an lvalue, for messages. */
  textOf(span: TokenSpan): string;
  addressOf(global: Global): Value;
  /** The object of a compound literal in a static initialiser. */
  staticLiteral(literal: ExpressionOf<'literal'>): Value;
  indexOf(site: TypedAssertion): number;
}

/** Where a variable lives: in a temporary, or in memory at an address. */
export type Home = { readonly temp: Temp } | { readonly address: Value };

/** The state of lowering one function, or one static initialiser. */
export class Frame {
  readonly graph: FlowGraphBuilder;
  readonly locals: Local[] = [];
  variadicArea: number | undefined;
  /** Where an aggregate result goes. */
  resultAddress: Value | undefined;
  addressedLabels: readonly Label[] = [];
  /** How the source spells the aggregates that have been read, by their addresses. */
  readonly aggregateTexts = new Map<Value, string>();
  private readonly homes = new Map<Variable, Home>();
  private readonly junctions = new Map<Label, Point>();

  /** `addressed` holds the scalars known to need memory. Lowering adds to it, and has to be repeated if it did. */
  constructor(
    readonly unit: UnitTables,
    token: Token,
    readonly storage: 'automatic' | 'static',
    readonly addressed = new Set<Variable>(),
  ) {
    this.graph = new FlowGraphBuilder(token.line.position);
  }

  /** The type of the IR value for `type`. An aggregate is represented by its address. */
  valueType(type: CType): ScalarType {
    return isScalar(type) ? scalarOf(type) : this.unit.pointerType;
  }

  newLocal(name: string, type: CType, aligned = 1): Value {
    const local = { name, bytes: sizeOf(type) ?? 0, alignment: Math.max(alignmentOf(type), aligned) };
    return this.localAddress(this.locals.push(local) - 1);
  }

  localAddress(index: number): Value {
    return { kind: 'address', type: this.unit.pointerType, space: 'local', index };
  }

  homeOf(variable: Variable): Home {
    let home = this.homes.get(variable);
    if (home === undefined) {
      const { name, type } = variable;
      if (this.livesInTemp(variable)) home = { temp: this.graph.newVariable(this.valueType(type), name) };
      else if (hasVariableSize(type)) home = { address: temp(this.graph.newVariable(this.unit.pointerType, name)) };
      else home = { address: this.newLocal(name, type, variable.aligned) };
      this.homes.set(variable, home);
    }
    return home;
  }

  livesInTemp(variable: Variable): boolean {
    const { type } = variable;
    return isScalar(type) && !type.volatile && !type.atomic && !this.addressed.has(variable);
  }

  settle(variable: Variable, address: Value): void {
    this.homes.set(variable, { address });
  }

  junctionOf(label: Label): Point {
    const junction = this.junctions.get(label) ?? this.graph.junction();
    this.junctions.set(label, junction);
    return junction;
  }

  /** Gives the nodes that follow the position of `token`. */
  at(token: Token): FlowGraphBuilder {
    this.graph.position = token.line.position;
    return this.graph;
  }
}
