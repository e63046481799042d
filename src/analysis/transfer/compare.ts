import { NEGATED, satisfying } from '../../domains/arithmetic.js';
import { meetBits } from '../../domains/bits.js';
import { type Linear, subtract } from '../../domains/linear.js';
import { between, includes, ONE, type Ranges, ZERO, ZERO_OR_ONE } from '../../domains/ranges.js';
import { rangeOfForm } from '../../domains/relations.js';
import { asNumbers, bitsOf, type Value } from '../../domains/value.js';
import type { ComparisonOperator, Expression } from '../../ir/expression.js';
import type { ScalarType } from '../../ir/scalar.js';
import type { ProgramModel } from '../../program/model.js';
import { equalsOf } from '../equalities.js';
import { formOf, type Measure, type State } from '../state.js';

export type Comparison = Expression & { kind: 'comparison' };

/** As an integer, the address of a local outlives it, and another lifetime may or may not have the same. */
function mayBeDead({ base }: Value, type: ScalarType, { graph }: ProgramModel): boolean {
  return type.kind !== 'pointer' && base >= 0 && graph.objects[base].kind === 'local';
}

/** Whether both values are surely addresses in one and the same piece of memory. */
export function inSameObject(a: Value, b: Value, type: ScalarType, model: ProgramModel): boolean {
  const { memory } = model;
  if (mayBeDead(a, type, model)) return false;
  return a.base >= 0 && a.base === b.base && a.numbers.length + b.numbers.length === 0 && memory.sharing[a.base].single;
}

/**
 * Whether two addresses surely differ. One past an object may be the next one's start, equal constants may be merged,
 * an `extern` may be an alias, and a new block may reuse a freed one.
 */
function areApart(a: Value, b: Value, { graph, memory }: ProgramModel): boolean {
  if (a.base < 0 || b.base < 0 || a.base === b.base) return false;
  const [first, second] = [graph.objects[a.base], graph.objects[b.base]];
  // A thread's handle may go to a later one, but not the main thread's.
  if (first.kind === 'thread' && second.kind === 'thread') {
    const isMain = (value: Value): boolean => value.base === graph.threads[0].handle;
    return (isMain(a) || isMain(b)) && includes(ZERO, a.offsets) && includes(ZERO, b.offsets);
  }
  const isInside = ({ offsets, base }: Value): boolean => {
    const { kind, bytes } = graph.objects[base];
    if (kind === 'external' || kind === 'registry' || kind === 'thread') return false;
    return includes(between(0n, bytes === Infinity ? 0n : BigInt(bytes) - 1n), offsets);
  };
  const mayBeMerged = first.readOnly && second.readOnly && first.kind !== 'function';
  const mayBeReused =
    first.kind === 'heap' && second.kind === 'heap' && (memory.freed.has(a.base) || memory.freed.has(b.base));
  return isInside(a) && isInside(b) && !mayBeMerged && !mayBeReused;
}

function valuesMayCompare(
  operator: ComparisonOperator,
  a: Value,
  b: Value,
  type: ScalarType,
  model: ProgramModel,
): boolean {
  if (inSameObject(a, b, type, model)) return satisfying(operator, a.offsets, b.offsets).length > 0;
  if (
    operator === '==' &&
    !mayBeDead(a, type, model) &&
    areApart(a, b, model) &&
    includes(ZERO, a.numbers) &&
    includes(ZERO, b.numbers)
  ) {
    return a.numbers.length > 0 && b.numbers.length > 0;
  }
  if (operator === '==' && (a.bits || b.bits) && !meetBits(bitsOf(a), bitsOf(b))) return false;
  return satisfying(operator, asNumbers(a, type), asNumbers(b, type)).length > 0;
}

/** `left - right`, if either is more than a range. */
export function differenceOf(left: Measure, right: Measure): Linear | undefined {
  if (!left.form && !right.form) return undefined;
  return subtract(formOf(left), formOf(right));
}

export function mayCompare(
  operator: ComparisonOperator,
  type: ScalarType,
  left: Measure,
  right: Measure,
  state: State,
  model: ProgramModel,
): boolean {
  if (
    left.copyOf !== undefined &&
    right.copyOf !== undefined &&
    equalsOf(state.equalities, left.copyOf).includes(right.copyOf)
  ) {
    return operator === '==' || operator === '<=' || operator === '>=';
  }
  if (!valuesMayCompare(operator, left.value, right.value, type, model)) return false;
  const difference = differenceOf(left, right);
  return !difference || satisfying(operator, rangeOfForm(state.environment, difference), ZERO).length > 0;
}

export function outcomesOf(
  comparison: Comparison,
  left: Measure,
  right: Measure,
  state: State,
  model: ProgramModel,
): Ranges {
  const { operator, left: operand } = comparison;
  if (!mayCompare(operator, operand.type, left, right, state, model)) return ZERO;
  return mayCompare(NEGATED[operator], operand.type, left, right, state, model) ? ZERO_OR_ONE : ONE;
}
