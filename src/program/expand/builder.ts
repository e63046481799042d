import { type ArithmeticOperator, type ComparisonOperator, constant, type Expression } from '../../ir/expression.js';
import type { Temp } from '../../ir/instruction.js';
import type { Program } from '../../ir/program.js';
import { INT, type ScalarType, sameType } from '../../ir/scalar.js';
import type { Node } from '../../ir/unit.js';
import { isMutexKind } from '../../libc/constants.js';
import type { LibraryFunction } from '../../libc/row.js';
import { ensure } from '../../support/collections.js';
import {
  type Graph,
  type GraphNode,
  type GraphProcedure,
  type GraphThread,
  type MemoryObject,
  REGISTRY,
  SKIP,
  type Step,
} from '../graph.js';
import { MAX_COPIED_BEFORE_TEST } from '../limits.js';
import type { LibraryCall } from './library/call.js';
import { rename } from './rename.js';

/** Where new nodes go. */
export type InsertionPoint = Pick<GraphNode, 'procedure' | 'thread' | 'source' | 'operands'>;

/** A call of a function that has a row, and the nodes that it became. */
export interface ExpandedCall {
  readonly call: LibraryCall;
  readonly row: LibraryFunction;
  readonly entry: number;
  readonly nodes: readonly number[];
}

type Mutable<Shape> = { -readonly [Key in keyof Shape]: Shape[Key] };

/** A graph under construction. Code is built backwards: each method takes the node to go on to, and returns its entry. */
export class Builder implements Graph {
  readonly nodes: Mutable<GraphNode>[] = [];
  readonly procedures: GraphProcedure[] = [];
  readonly threads: Mutable<GraphThread>[] = [];
  readonly objects: Mutable<MemoryObject>[] = [];
  readonly tempNames: string[] = [];
  readonly pointerBits: number;
  readonly isLibrary: boolean;
  readonly mutexKinds: readonly string[];
  readonly systemEnumerators: ReadonlyMap<string, bigint>;
  readonly pointerType: ScalarType;
  readonly wordType: ScalarType;
  /** The symbol behind each function object. */
  readonly functionSymbols = new Map<number, number>();
  readonly libraryCalls: ExpandedCall[] = [];
  private readonly symbolObjects = new Map<number, number>();
  private readonly hidden = new Map<string, number>();
  private readonly keptApart = new Set<number>();
  private readonly uninitialised: number[] = [];

  constructor(readonly program: Program) {
    this.pointerBits = program.pointerBits;
    this.isLibrary = program.main === undefined;
    this.systemEnumerators = new Map(program.units.flatMap((unit) => [...unit.systemEnumerators]));
    this.mutexKinds = [...this.systemEnumerators.keys()].filter(isMutexKind).sort();
    this.pointerType = { kind: 'pointer', bits: program.pointerBits, signed: false };
    this.wordType = { kind: 'integer', bits: program.pointerBits, signed: false };
    for (const name of Object.keys(REGISTRY)) this.object({ kind: 'registry', name });
  }

  temp(type: ScalarType, name = ''): Temp {
    return { id: this.tempNames.push(name) - 1, type };
  }

  object(fields: Pick<MemoryObject, 'kind' | 'name'> & Partial<MemoryObject>): number {
    const defaults = { bytes: Infinity, initial: undefined, readOnly: false, owner: undefined, position: undefined };
    return this.objects.push({ ...defaults, ...fields }) - 1;
  }

  objectOfSymbol(symbol: number): number {
    return ensure(this.symbolObjects, symbol, () => {
      const { kind, name, definition, position, system } = this.program.symbols[symbol];
      if (kind === 'function') {
        const object = this.object({ kind, name, position, readOnly: true });
        this.functionSymbols.set(object, symbol);
        return object;
      }
      // The C library writes its own variables, such as `optind`, even if the program defines them.
      if (
        definition?.kind !== 'object' ||
        (system && this.program.symbols[symbol].linkage !== 'internal' && !definition.readOnly)
      )
        return this.object({ kind: 'external', name, position });
      this.uninitialised.push(symbol);
      const { bytes, readOnly, threadLocal } = definition;
      return this.object({ kind: threadLocal ? 'thread-local' : 'static', name, position, bytes, readOnly });
    });
  }

  /** State that the C library keeps for each thread. It starts as zero. */
  hiddenThreadLocal(name: string, bytes: number): number {
    return ensure(this.hidden, name, () => this.object({ kind: 'thread-local', name, bytes, initial: [] }));
  }

  /** Gives the static objects made so far their initial values, which may bring in further objects. */
  initialiseObjects(): void {
    for (const symbol of this.uninitialised) {
      const { definition, unit } = this.program.symbols[symbol];
      if (definition?.kind !== 'object') continue;
      const numbering = { unit, firstTemp: 0, firstLocal: 0 };
      const initial = definition.initial.map((part) => ({ ...part, value: rename(part.value, numbering, this) }));
      this.objects[this.objectOfSymbol(symbol)].initial = initial;
    }
    this.uninitialised.length = 0;
  }

  addressOf(object: number): Expression {
    return { kind: 'address', type: this.pointerType, space: 'symbol', index: object };
  }

  node(place: InsertionPoint, step: Step = SKIP, next: readonly number[] = []): number {
    const { procedure, thread, source, operands } = place;
    return this.nodes.push({ step, next, procedure, thread, source, operands }) - 1;
  }

  /** Fills in a node that was made early so that others could lead to it. */
  define(node: number, step: Step, next: readonly number[]): void {
    this.nodes[node].step = step;
    this.nodes[node].next = next;
  }

  chain(place: InsertionPoint, steps: readonly Step[], next: number): number {
    return steps.reduceRight((following, step) => this.node(place, step, [following]), next);
  }

  choice(place: InsertionPoint, ...alternatives: number[]): number {
    return this.node(place, SKIP, alternatives);
  }

  stop(place: InsertionPoint): number {
    return this.node(place);
  }

  assume(place: InsertionPoint, condition: Expression, next: number): number {
    return this.node(place, { kind: 'branch', condition }, [next, this.stop(place)]);
  }

  /** Runs `body` any number of times. */
  repeat(place: InsertionPoint, body: (again: number) => number, next: number): number {
    const head = this.node(place);
    this.define(head, SKIP, [body(head), next]);
    return head;
  }

  /** Goes to `next`, but by a copy of the code up to the next test, so that this path does not merge with others before. */
  apartUntilTested(place: InsertionPoint, next: number): number {
    const node = this.node(place, SKIP, [next]);
    this.keptApart.add(node);
    return node;
  }

  /** Tidies the graph once it is whole. */
  finish(): void {
    this.bypassSkips();
    for (const node of this.keptApart) this.copyUpToTest(node);
  }

  private copyUpToTest(start: number): void {
    const copied: number[] = [];
    for (let [node] = this.nodes[start].next; copied.length < MAX_COPIED_BEFORE_TEST; [node] = this.nodes[node].next) {
      const { step, next } = this.nodes[node];
      if (step.kind === 'branch') {
        const test = this.node(this.nodes[node], step, next);
        const copy = (following: number, original: number): number =>
          this.node(this.nodes[original], this.nodes[original].step, [following]);
        this.nodes[start].next = [copied.reduceRight(copy, test)];
      }
      if (step.kind !== 'assign' || next.length !== 1) return;
      copied.push(node);
    }
  }

  /** Makes every edge bypass the nodes that do nothing. */
  private bypassSkips(): void {
    const isIdle = (node: number): boolean =>
      this.nodes[node].step.kind === 'skip' && this.nodes[node].next.length === 1 && !this.keptApart.has(node);
    const shortcut = (start: number): number => {
      const passed = new Set<number>();
      let node = start;
      while (isIdle(node) && !passed.has(node)) {
        passed.add(node);
        node = this.nodes[node].next[0];
      }
      for (const idle of passed) this.nodes[idle].next = [node];
      return node;
    };
    for (const node of this.nodes) if (node.next.some(isIdle)) node.next = node.next.map(shortcut);
  }
}

export function placeAt(place: InsertionPoint, source: Node): InsertionPoint {
  return { procedure: place.procedure, thread: place.thread, source };
}

export function anyValueOf(type: ScalarType, operands: readonly Expression[] = []): Expression {
  return { kind: 'unknown', type, cause: 'unmodelled', label: 'any', operands };
}

/** `value` as a `type`, for a call whose types disagree with the callee's. A missing value is any. */
export function coerce(value: Expression | undefined, type: ScalarType): Expression {
  if (!value) return anyValueOf(type);
  if (sameType(value.type, type)) return value;
  // The upper bits of a wider register are not defined, and only 0 and 1 are booleans.
  const isLossy = value.type.kind === 'float' || type.kind === 'float' || type.kind === 'boolean';
  const widens = type.bits > Math.max(value.type.bits, INT.bits) && value.kind !== 'constant';
  return isLossy || widens ? anyValueOf(type, [value]) : { kind: 'convert', type, operand: value };
}

export function compare(left: Expression, operator: ComparisonOperator, right: Expression | bigint): Expression {
  const other = typeof right === 'bigint' ? constant(left.type, right) : right;
  return { kind: 'comparison', type: INT, operator, left, right: other };
}

export function compute(
  left: Expression,
  operator: ArithmeticOperator,
  right: Expression | bigint,
  wraps: boolean,
): Expression {
  const other = typeof right === 'bigint' ? constant(left.type, right) : right;
  return { kind: 'arithmetic', type: left.type, operator, left, right: other, wraps };
}

export function movedBy(pointer: Expression, bytes: number): Expression {
  if (bytes === 0) return pointer;
  return { kind: 'offset', type: pointer.type, pointer, index: constant(INT, 1n), scale: bytes };
}
