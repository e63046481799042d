import { Parallelism } from '../../concurrency/parallelism.js';
import { NOTHING } from '../../domains/value.js';
import type { Expression } from '../../ir/expression.js';
import type { Access } from '../../ir/instruction.js';
import { sameType } from '../../ir/scalar.js';
import { targetOf } from '../../program/graph.js';
import { keyOfRegion } from '../../program/memory/region.js';
import type { ProgramModel } from '../../program/model.js';
import type { Dependence } from '../../slice/dependence.js';
import type { Slice } from '../../slice/slice.js';
import type { AnalysisContext } from '../solver/context.js';
import type { ThreadModularFixpoint } from '../solver/fixpoint.js';
import { cellsWritten } from '../transfer/locations.js';

/** A store that adds `amount` to what `load` has just read, or subtracts it. */
interface Increment {
  readonly load: number;
  readonly amount: Expression;
  readonly operator: '+' | '-';
  readonly wraps: boolean;
}

/** A shared cell that, once it is initialised, only increments change, and no two of them at once. */
export interface Counter {
  readonly cell: number;
  readonly increments: ReadonlyMap<number, Increment>;
  /** The stores of constants that precede all the increments. */
  readonly initialisers: readonly number[];
  readonly wraps: boolean;
}

function incrementAt(node: number, cell: number, { model, flow }: AnalysisContext): Increment | undefined {
  const { nodes } = model.graph;
  const { step } = nodes[node];
  const { type, object, region } = model.memory.cells[cell];
  const isWhole = (access: number, { type: own }: Access): boolean => {
    const { targets, reachesWorld } = model.memory.footprintOf(access);
    const isOnly = !reachesWorld && targets.length === 1 && targets[0].object === object;
    return isOnly && keyOfRegion(targets[0].region) === keyOfRegion(region) && sameType(own, type);
  };
  // Conversions that keep the cell's bits change nothing modulo its width.
  const bare = (value: Expression): Expression =>
    value.kind === 'convert' &&
    value.type.kind === 'integer' &&
    value.operand.type.kind === 'integer' &&
    value.operand.type.bits >= type.bits
      ? bare(value.operand)
      : value;
  if (step.kind !== 'store' || !isWhole(node, step.access)) return undefined;
  const sum = bare(step.value);
  if (sum.kind !== 'arithmetic' || (sum.operator !== '+' && sum.operator !== '-')) return undefined;
  const old = bare(sum.left);
  if (old.kind !== 'temp') return undefined;

  for (let earlier = flow.predecessors(node); earlier.length === 1; earlier = flow.predecessors(earlier[0])) {
    const before = nodes[earlier[0]].step;
    if (before.kind === 'load' && before.target.id === old.id) {
      const wraps = sum.wraps || sum !== step.value;
      return isWhole(earlier[0], before.access)
        ? { load: earlier[0], amount: sum.right, operator: sum.operator, wraps }
        : undefined;
    }
    if (!['load', 'assign', 'branch', 'check', 'skip'].includes(before.kind) || targetOf(before)?.id === old.id) break;
  }
  return undefined;
}

/** The writes to the exact shared cells that `slice` reads and that something increments. */
export function counterWritesFor(slice: Slice, dependence: Dependence): Map<number, number[]> {
  const { graph, memory } = dependence.model;
  const writes = new Map<number, number[]>();
  const isSum = (value: Expression): boolean =>
    value.kind === 'convert'
      ? isSum(value.operand)
      : value.kind === 'arithmetic' && ['+', '-'].includes(value.operator);
  for (const cell of new Set([...slice].flatMap((node) => dependence.needsOf(node).cells))) {
    const { shared, exact, type } = memory.cells[cell];
    const writers =
      shared && exact && type.kind === 'integer' ? dependence.writersOf(cell).flatMap(({ nodes }) => nodes) : [];
    const steps = writers.map((node) => graph.nodes[node].step);
    const sums = steps.filter((step) => step.kind === 'store' && isSum(step.value));
    const others = steps.filter((step) => !sums.includes(step));
    if (sums.length > 0 && others.every((step) => step.kind === 'store' && isConstant(step.value)))
      writes.set(cell, writers);
  }
  return writes;
}

export function asCounter(
  cell: number,
  writers: readonly number[],
  { context, order }: ThreadModularFixpoint,
): Counter | undefined {
  const { nodes } = context.model.graph;
  const parallelism = new Parallelism(order.flow, order);
  const increments = new Map<number, Increment>();
  const initialisers: number[] = [];
  for (const node of writers.filter((writer) => context.arrivals[writer] !== undefined)) {
    const { step } = nodes[node];
    const increment = incrementAt(node, cell, context);
    if (increment) increments.set(node, increment);
    else if (step.kind === 'store' && isConstant(step.value) && isSameCell(node, cell, context.model))
      initialisers.push(node);
    else return undefined;
  }
  const isAtomic = (node: number): boolean => {
    const { step } = nodes[node];
    const load = nodes[increments.get(node)?.load ?? node].step;
    return step.kind === 'store' && step.completes !== undefined && step.completes.id === targetOf(load)?.id;
  };
  const all = [...increments.keys()];
  const isUndisturbed = ([node, { load }]: [number, Increment]): boolean => {
    const others = isAtomic(node) ? all.filter((other) => !isAtomic(other)) : all;
    const rivals = parallelism.rivalsAmong(others, [load, node]);
    return !parallelism.isExposedAt(load, rivals) && initialisers.every((store) => order.mustPrecede(store, load));
  };
  const wraps = [...increments.values()].some((increment) => increment.wraps);
  return all.length > 0 && [...increments].every(isUndisturbed) ? { cell, increments, initialisers, wraps } : undefined;
}

function isSameCell(store: number, cell: number, model: ProgramModel): boolean {
  const { step } = model.graph.nodes[store];
  const write = cellsWritten(store, NOTHING, undefined, model).find((each) => each.cell === cell);
  return step.kind === 'store' && write?.fits === true && sameType(step.value.type, model.memory.cells[cell].type);
}

function isConstant(value: Expression): boolean {
  return value.kind === 'convert' ? isConstant(value.operand) : value.kind === 'constant';
}
