import type { Rivals } from '../../concurrency/parallelism.js';
import { describeExpression, type Expression, splitAddress, walk } from '../../ir/expression.js';
import type { Temp } from '../../ir/instruction.js';
import { type ScalarType, typeText } from '../../ir/scalar.js';
import type { Step } from '../../program/graph.js';
import type { ReachedPart } from '../../program/memory/reach.js';
import { keyOfRegion } from '../../program/memory/region.js';
import type { Dependence } from '../../slice/dependence.js';
import { ensure } from '../../support/collections.js';
import { MAX_OPERANDS } from '../limits.js';
import type { GlobalInvariants } from '../solver/global-invariants.js';

/** All the memory that an access may touch, and what may write any of it. */
export interface AliasSet {
  readonly targets: readonly ReachedPart[];
  readonly writers: ReadonlySet<number>;
  readonly writingProcedures: ReadonlySet<number>;
}

/** A load or store. Two with one `form` touch the same bits if their `operands` are equal. */
export interface Reference {
  readonly form: string;
  /** The temporaries in the address, the pointer first. There are none if the address is fixed. */
  readonly operands: readonly (Expression & { kind: 'temp' })[];
  /** The address is the first operand, moved within its object. */
  readonly isBehindPointer: boolean;
  /** How many bytes it is moved, if that is a constant. */
  readonly distance: bigint | undefined;
  /** Its type and first bit. */
  readonly scalar: string;
  readonly aliasSet: AliasSet;
  readonly text: string;
  readonly type: ScalarType;
}

/**
 * An lvalue such as `p->count` or `a[i]`, as it was last accessed. Its temporaries are not the program's: `address`
 * keeps the operands of that access, and `content` what the memory that they name holds now.
 */
export interface AccessPath {
  readonly reference: Reference;
  readonly address: readonly Temp[];
  readonly content: Temp;
}

/** Whether the address of one access may be shown to be that of the other. */
export function mayBeSame(a: Reference | undefined, b: Reference): boolean {
  if (a?.aliasSet === b.aliasSet) return a.form === b.form || (isMember(a) && isMember(b) && a.scalar === b.scalar);
  const meets = ({ object }: ReachedPart): boolean => b.aliasSet.targets.some((other) => other.object === object);
  return a?.form === b.form && a.aliasSet.targets.some(meets);
}

function isMember({ distance }: Reference): boolean {
  return distance !== undefined;
}

/** How far `address` is from the temporary that it starts at, if that is a constant. */
function distanceOf(address: Expression): bigint | undefined {
  const { start, bytes } = splitAddress(address);
  return start.kind === 'temp' ? bytes : undefined;
}

function startsAtTemp(address: Expression): boolean {
  return address.kind === 'offset' || address.kind === 'array'
    ? startsAtTemp(address.pointer)
    : address.kind === 'temp';
}

function valuesHandedOn(step: Step): readonly Expression[] {
  if (step.kind === 'store') return [step.value];
  if (step.kind === 'keep') return step.values;
  return step.kind === 'call' || step.kind === 'spawn' ? step.arguments : [];
}

/** Tells which accesses a window can follow one location at a time, and names the temporaries that do so. */
export class AccessPaths {
  private readonly references = new Map<number, Reference | null>();
  private readonly aliasSets = new Map<string, AliasSet>();
  private readonly paths = new Map<AliasSet, Map<string, AccessPath>>();
  private readonly newest = new Map<number, Temp>();
  private readonly handedOn = new Map<number, ReadonlySet<number>>();
  private nextTemp: number;

  constructor(
    private readonly invariants: GlobalInvariants,
    private readonly dependence: Dependence,
  ) {
    this.nextTemp = invariants.graph.tempNames.length;
  }

  referenceAt(node: number): Reference | undefined {
    return ensure(this.references, node, () => this.findReference(node) ?? null) ?? undefined;
  }

  pathOf(reference: Reference): AccessPath {
    const { form, text, aliasSet, operands, type } = reference;
    const known = ensure(this.paths, aliasSet, () => new Map());
    return ensure(known, operands.length > 0 ? `${form} ${text}` : form, () => ({
      reference,
      address: operands.map((operand) => this.newTemp(operand.type)),
      content: this.newTemp(type),
    }));
  }

  /** Points to the latest block of a heap object, for as long as only temporaries have held its address. */
  unpublishedBlockOf(object: number): Temp {
    const { pointerBits } = this.invariants.graph;
    return ensure(this.newest, object, () => this.newTemp({ kind: 'pointer', bits: pointerBits, signed: false }));
  }

  /** Whether `node` may put an address of `object` where another thread can find it. */
  mayPublish(node: number, object: number): boolean {
    const { graph, memory } = this.dependence.model;
    const values = valuesHandedOn(graph.nodes[node].step);
    return (
      values.length > 0 && ensure(this.handedOn, node, () => new Set(values.flatMap(memory.pointeesOf))).has(object)
    );
  }

  /** The writes to an alias set that may come between two of `accesses`, which are of one thread. */
  rivalsOf({ targets, writers }: AliasSet, accesses: readonly number[]): Rivals {
    const isShared = targets.some(({ object }) => this.dependence.model.memory.sharing[object].shared);
    return isShared ? this.invariants.parallelism.rivalsAmong(writers, accesses) : [];
  }

  /** A temporary that is not the program's. */
  newTemp(type: ScalarType): Temp {
    return { id: this.nextTemp++, type };
  }

  private findReference(node: number): Reference | undefined {
    const { graph, memory } = this.dependence.model;
    const { step } = graph.nodes[node];
    if (!('access' in step) || step.access.type.kind === 'float') return undefined;
    const { targets, reachesWorld } = memory.footprintOf(node);
    if (reachesWorld || targets.length === 0 || targets.some(({ object }) => memory.changesUnseen(object)))
      return undefined;

    const { address, type, bit, text } = step.access;
    const key = targets.map(({ object, region }) => `${object} ${keyOfRegion(region)}`).join();
    const isFixed = targets.length === 1 && targets[0].region.stride === 0 && memory.sharing[targets[0].object].single;
    const operands: (Expression & { kind: 'temp' })[] = [];
    const scalar = `${typeText(type)} ${bit}`;
    const parts: unknown[] = [scalar, isFixed && key];
    let isFunctionOfOperands = true;
    if (!isFixed) {
      walk(address, (part) => {
        parts.push(describeExpression(part), part.kind === 'address' && part.index);
        if (part.kind === 'temp') operands.push(part);
        if (part.kind === 'unknown' || (part.kind === 'address' && !memory.sharing[part.index].single))
          isFunctionOfOperands = false;
      });
    }
    if (!isFunctionOfOperands || operands.length > MAX_OPERANDS) return undefined;
    const aliasSet = ensure(this.aliasSets, key, () => this.aliasSetOf(targets));
    const [isBehindPointer, distance] = isFixed ? [false, undefined] : [startsAtTemp(address), distanceOf(address)];
    return { form: parts.join(), operands, isBehindPointer, distance, scalar, aliasSet, text, type };
  }

  private aliasSetOf(targets: readonly ReachedPart[]): AliasSet {
    const { invariants, dependence } = this;
    const writers = new Set<number>();
    for (const target of targets)
      for (const node of dependence.writes.to(target)) if (invariants.mayRun(node)) writers.add(node);
    return { targets, writers, writingProcedures: invariants.proceduresAround(writers) };
  }
}
