import { exactResult, MIRRORED, NEGATED, rangeOfType, satisfying, wrapRanges } from '../../domains/arithmetic.js';
import { type Bits, bitsKeptByRemainder, bitsOfRanges, lowBits, masked } from '../../domains/bits.js';
import { type Environment, valueIn } from '../../domains/environment.js';
import { add, type Linear, ofExtent, scale } from '../../domains/linear.js';
import {
  between,
  contains,
  EVERYTHING,
  highest,
  includes,
  lowest,
  meet,
  onlyValue,
  type Ranges,
  without,
  ZERO,
} from '../../domains/ranges.js';
import { assumeAtMostZero, assumeZero, narrow, rangeOfForm } from '../../domains/relations.js';
import {
  asNumbers,
  bitsOf,
  meetValues,
  NO_BASE,
  ofAddresses,
  ofNumbers,
  type Value,
  withBits,
} from '../../domains/value.js';
import type { ComparisonOperator, Expression } from '../../ir/expression.js';
import { scalarType } from '../../ir/scalar.js';
import { equalsOf } from '../equalities.js';
import { readVariable, type State, withEnvironment } from '../state.js';
import { tempVariable } from '../variables.js';
import { type Comparison, differenceOf, inSameObject, mayCompare } from './compare.js';
import { evaluate, measure, type Setting } from './evaluate.js';

const NOT_ZERO = without(EVERYTHING, 0n);

/** The part of `state` in which `condition` is true, or false. Undefined if there is none. */
export function assume(state: State, condition: Expression, truth: boolean, setting: Setting): State | undefined {
  if (condition.kind === 'comparison') return assumeComparison(state, condition, truth, setting);
  return confine(state, condition, truth ? NOT_ZERO : ZERO, setting);
}

function assumeComparison(state: State, comparison: Comparison, truth: boolean, setting: Setting): State | undefined {
  const operator = truth ? comparison.operator : NEGATED[comparison.operator];
  const { type } = comparison.left;
  const left = measure(comparison.left, state, setting);
  const right = measure(comparison.right, state, setting);
  if (!mayCompare(operator, type, left, right, state, setting.model)) return undefined;

  const difference = differenceOf(left, right);
  const environment = difference ? relate(state.environment, difference, operator, setting) : state.environment;
  if (!environment) return undefined;
  const related = withEnvironment(state, environment);

  if (inSameObject(left.value, right.value, type, setting.model)) {
    const offsets = satisfying(operator, left.value.offsets, right.value.offsets);
    const value = ofAddresses(left.value.numbers, left.value.base, offsets);
    return left.copyOf === undefined ? related : narrowVariable(related, left.copyOf, value);
  }
  const a = asNumbers(left.value, type);
  const b = asNumbers(right.value, type);
  const narrowed = confine(related, comparison.left, satisfying(operator, a, b), setting);
  return narrowed && confine(narrowed, comparison.right, satisfying(MIRRORED[operator], b, a), setting);
}

/** Adds `difference operator 0` to the octagon. */
function relate(
  environment: Environment,
  difference: Linear,
  operator: ComparisonOperator,
  setting: Setting,
): Environment | undefined {
  if (difference.terms.length < 2) return environment;
  const atMost = (from: Environment | undefined, form: Linear, slack: number): Environment | undefined =>
    from && assumeAtMostZero(from, add(form, ofExtent([slack, slack])), setting.pack);
  const opposite = scale(difference, -1);
  switch (operator) {
    case '<':
      return atMost(environment, difference, 1);
    case '<=':
      return atMost(environment, difference, 0);
    case '>':
      return atMost(environment, opposite, 1);
    case '>=':
      return atMost(environment, opposite, 0);
    case '==':
      return assumeZero(environment, difference, setting.pack);
    case '!=': {
      const range = rangeOfForm(environment, difference);
      if (highest(range) === 0n) return atMost(environment, difference, 1);
      return lowest(range) === 0n ? atMost(environment, opposite, 1) : environment;
    }
  }
}

/** Narrows `variable` to `value`, and with it every variable that is known to equal it. */
export function narrowVariable(state: State, variable: number, value: Value): State | undefined {
  let environment: Environment | undefined = state.environment;
  for (const equal of equalsOf(state.equalities, variable)) {
    const known = equal === variable ? undefined : valueIn(environment, equal);
    environment = narrow(environment, equal, known && value.base === NO_BASE ? meetValues(known, value) : value);
    if (!environment) return undefined;
  }
  return withEnvironment(state, environment);
}

/**
 * A pointer that has been dereferenced was not null, nor so high that the access would wrap around to it.
 * A null that is certain stays, so that it proves nothing.
 */
export function dereferenced(state: State, address: Expression, setting: Setting): State {
  let pointer = address;
  let distance = 0n;
  while (pointer.kind === 'offset' || pointer.kind === 'array') {
    if (pointer.kind === 'offset') {
      // `container_of` makes a valid pointer of an invalid one, and an index may be the real address.
      const bytes = pointer.index.kind === 'constant' ? BigInt(pointer.scale) * pointer.index.value : -1n;
      if (bytes < 0n) return state;
      distance += bytes;
    }
    pointer = pointer.pointer;
  }
  if (pointer.kind !== 'temp') return state;
  return confine(state, pointer, between(1n, highest(rangeOfType(pointer.type)) - distance), setting) ?? state;
}

/** The part of `state` in which `expression` has one of the values `allowed`. */
export function confine(state: State, expression: Expression, allowed: Ranges, setting: Setting): State | undefined {
  const numbersOf = (operand: Expression): Ranges => asNumbers(evaluate(operand, state, setting), operand.type);
  const { type } = expression;
  const possible = numbersOf(expression);
  if (includes(allowed, possible)) return state;
  const remaining = meet(possible, allowed);
  if (remaining.length === 0) return undefined;
  if (type.kind === 'float') return state;

  switch (expression.kind) {
    case 'temp': {
      const variable = tempVariable(expression.id);
      return narrowVariable(state, variable, meetValues(readVariable(state, variable, type), ofNumbers(remaining)));
    }
    case 'array':
      return confine(state, expression.pointer, remaining, setting);
    case 'convert': {
      const { operand } = expression;
      if (includes(rangeOfType(type), numbersOf(operand))) return confine(state, operand, remaining, setting);
      if (operand.type.bits > type.bits || type.kind === 'boolean') return state;
      return confine(
        state,
        operand,
        wrapRanges(remaining, scalarType(type.kind, type.bits, operand.type.signed)),
        setting,
      );
    }
    case 'comparison':
      return assumeComparison(state, expression, !contains(remaining, 0n), setting);
    case 'arithmetic': {
      const { operator, left, right } = expression;
      const both = (forLeft: Ranges, forRight: Ranges): State | undefined => {
        const narrowed = confine(state, left, forLeft, setting);
        return narrowed && confine(narrowed, right, forRight, setting);
      };
      if (operator === '|' && includes(ZERO, remaining)) return both(ZERO, ZERO);
      if (operator !== '+' && operator !== '-') {
        const narrowed = operator === '&' && !contains(remaining, 0n) ? both(NOT_ZERO, NOT_ZERO) : state;
        return narrowed && setting.pack
          ? confineBits(narrowed, expression, bitsOfRanges(remaining), setting)
          : narrowed;
      }
      const [a, b] = [numbersOf(left), numbersOf(right)];
      const forLeft = exactResult(operator === '+' ? '-' : '+', remaining, b);
      const forRight = operator === '+' ? exactResult('-', remaining, a) : exactResult('-', a, remaining);
      const stays = !expression.wraps && meet(exactResult(operator, a, b), rangeOfType(type)).length > 0;
      if (!stays && !expression.wraps) return state;
      return stays ? both(forLeft, forRight) : both(wrapRanges(forLeft, type), wrapRanges(forRight, type));
    }
    default:
      return state;
  }
}

/** The part of `state` in which `expression` has `bits`. */
function confineBits(state: State, expression: Expression, bits: Bits, setting: Setting): State | undefined {
  const { type } = expression;
  if (bits.known === 0n || type.kind !== 'integer') return state;
  const inside = (operand: Expression, mask: bigint, from = state): State | undefined =>
    confineBits(from, operand, masked(bits, mask & lowBits(type.bits)), setting);
  const current = (operand: Expression): Value => evaluate(operand, state, setting);
  if (expression.kind === 'temp') {
    const value = meetValues(current(expression), withBits(rangeOfType(type), bits));
    return narrowVariable(state, tempVariable(expression.id), value);
  }
  if (expression.kind === 'convert') return inside(expression.operand, lowBits(expression.operand.type.bits));
  if (expression.kind !== 'arithmetic') return state;
  const { operator, left, right } = expression;
  if (operator === '%') return inside(left, bitsKeptByRemainder(onlyValue(asNumbers(current(right), type)) ?? 0n));
  if (operator !== '&') return state;
  const narrowed = inside(left, bits.ones | bitsOf(current(right)).ones);
  return narrowed && inside(right, bits.ones | bitsOf(current(left)).ones, narrowed);
}
