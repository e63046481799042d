import { arithmetic, exactResult, fitInto, rangeOfType, wrapRanges } from '../../domains/arithmetic.js';
import { bitsOfResult } from '../../domains/bits.js';
import type { Pack } from '../../domains/environment.js';
import { add, type Linear, ofExtent, ofVariable, scale, subtract } from '../../domains/linear.js';
import {
  contains,
  EMPTY,
  exactly,
  highest,
  includes,
  lowest,
  meet,
  onlyValue,
  type Ranges,
  sizeOf,
  without,
} from '../../domains/ranges.js';
import { rangeOfForm } from '../../domains/relations.js';
import {
  addressOf,
  anyValue,
  asNumbers,
  bitsOf,
  convert,
  isNothing,
  NO_BASE,
  ofAddresses,
  ofNumbers,
  type Value,
  withBits,
} from '../../domains/value.js';
import type { Expression } from '../../ir/expression.js';
import { type ScalarType, sameType, scalarType } from '../../ir/scalar.js';
import type { Step } from '../../program/graph.js';
import type { ProgramModel } from '../../program/model.js';
import { MAX_FACTOR } from '../limits.js';
import { formOf, type Measure, readVariable, type State } from '../state.js';
import { tempVariable } from '../variables.js';
import { outcomesOf } from './compare.js';

/** What evaluation needs besides a state. */
export interface Setting {
  readonly model: ProgramModel;
  readonly pack: Pack;
}

export function evaluate(expression: Expression, state: State, setting: Setting): Value {
  return measure(expression, state, setting).value;
}

/** The value of `expression`. With octagons, also a linear form that equals it over the mathematical integers. */
export function measure(expression: Expression, state: State, setting: Setting): Measure {
  const { type } = expression;
  if (type.kind === 'float') return { value: anyValue(type) };
  switch (expression.kind) {
    case 'constant':
      return { value: ofNumbers(wrapRanges(exactly(expression.value), type)) };
    case 'temp': {
      const variable = tempVariable(expression.id);
      return {
        value: readVariable(state, variable, type),
        form: setting.pack?.has(variable) ? ofVariable(variable) : undefined,
        copyOf: variable,
      };
    }
    case 'address':
      return { value: addressOf(expression.index) };
    case 'convert':
      return converted(measure(expression.operand, state, setting), expression.operand.type, type);
    case 'array':
      return measure(expression.pointer, state, setting);
    case 'arithmetic': {
      const left = measure(expression.left, state, setting);
      const right = measure(expression.right, state, setting);
      const result = calculated(expression, left, right, state);
      return setting.pack ? withKnownBits(result, expression, left.value, right.value) : result;
    }
    case 'comparison': {
      const left = measure(expression.left, state, setting);
      return {
        value: ofNumbers(outcomesOf(expression, left, measure(expression.right, state, setting), state, setting.model)),
      };
    }
    case 'offset':
      return moved(
        expression,
        measure(expression.pointer, state, setting),
        measure(expression.index, state, setting),
        setting,
      );
    case 'difference':
      return distance(
        expression,
        measure(expression.left, state, setting),
        measure(expression.right, state, setting),
        state,
      );
    case 'unknown':
      return { value: anyValue(type) };
  }
}

export function valueOfInput({ target: { type }, range }: Step & { kind: 'input' }): Value {
  const numbers = range && type.kind !== 'float' ? meet(range, rangeOfType(type)) : EMPTY;
  return numbers.length > 0 ? ofNumbers(numbers) : anyValue(type);
}

export function converted(operand: Measure, from: ScalarType, to: ScalarType): Measure {
  if (sameType(from, to)) return operand;
  const value = convert(operand.value, from, to);
  const isSameNumber =
    from.kind !== 'float' && to.kind !== 'float' && includes(rangeOfType(to), asNumbers(operand.value, from));
  if (!isSameNumber) return { value };
  // An address keeps its object only at its own width, so only then is the copy the same value.
  const isCopy = operand.value.base === NO_BASE || from.bits === to.bits;
  return { value, form: operand.form, copyOf: isCopy ? operand.copyOf : undefined };
}

function smallFactor({ value }: Measure): number | undefined {
  const factor = value.base === NO_BASE ? onlyValue(value.numbers) : undefined;
  return factor !== undefined && factor !== 0n && factor <= MAX_FACTOR && factor >= -MAX_FACTOR
    ? Number(factor)
    : undefined;
}

function linearForm(operator: string, left: Measure, right: Measure): Linear | undefined {
  if (!left.form && !right.form) return undefined;
  if (operator === '+') return add(formOf(left), formOf(right));
  if (operator === '-') return subtract(formOf(left), formOf(right));
  if (operator !== '*') return undefined;
  const [factor, form] = smallFactor(right) ? [smallFactor(right), left.form] : [smallFactor(left), right.form];
  return factor && form?.terms.every((term) => Math.abs(term.factor * factor) <= MAX_FACTOR)
    ? scale(form, factor)
    : undefined;
}

/** On operands that are not negative, a remainder is less than its divisor, and a quotient at most its dividend. */
function boundingForm(
  { operator, type }: Expression & { kind: 'arithmetic' },
  left: Measure,
  right: Measure,
  a: Ranges,
  b: Ranges,
): Linear | undefined {
  if (lowest(a) < 0n || lowest(b) < 0n) return undefined;
  const below = (form: Linear | undefined, gap: number): Linear | undefined =>
    form && add(form, ofExtent([-Infinity, -gap]));
  if (operator === '%') return lowest(b) > 0n ? below(right.form, 1) : undefined;
  if (operator === '&' && right.form) return below(right.form, 0);
  const shrinks =
    operator === '&' || (operator === '/' && lowest(b) > 0n) || (operator === '>>' && highest(b) < type.bits);
  return shrinks ? below(left.form, 0) : undefined;
}

function calculated(
  expression: Expression & { kind: 'arithmetic' },
  left: Measure,
  right: Measure,
  state: State,
): Measure {
  const { operator, type, wraps } = expression;
  const a = asNumbers(left.value, expression.left.type);
  const b = asNumbers(right.value, expression.right.type);
  const form = linearForm(operator, left, right);
  if (!form)
    return {
      value: ofNumbers(arithmetic(operator, a, b, type, wraps)),
      form: boundingForm(expression, left, right, a, b),
    };
  const unrelated = exactResult(operator, a, b);
  const exact = orElse(meet(unrelated, rangeOfForm(state.environment, form)), unrelated);
  const stays = wraps ? includes(rangeOfType(type), exact) : meet(exact, rangeOfType(type)).length > 0;
  return { value: ofNumbers(fitInto(exact, type, wraps)), form: stays ? form : undefined };
}

function withKnownBits(
  result: Measure,
  { operator, type }: Expression & { kind: 'arithmetic' },
  left: Value,
  right: Value,
): Measure {
  const isWorthIt = left.bits || right.bits || (operator !== '+' && operator !== '-' && operator !== '/');
  if (!isWorthIt || type.kind !== 'integer') return result;
  const value = withBits(result.value.numbers, bitsOfResult(operator, bitsOf(left), bitsOf(right), type.bits));
  return isNothing(value) ? result : { value, form: result.form };
}

/** An expression has a value even in a state that the octagon could show to be impossible. */
function orElse(narrowed: Ranges, wider: Ranges): Ranges {
  return narrowed.length > 0 ? narrowed : wider;
}

/** An address does not wrap around, but what only looks like one may: a small number, or the container of null. */
function mayWrapAround(numbers: Ranges, bytes: Ranges, sums: Ranges, type: ScalarType, { model }: Setting): boolean {
  if (includes(rangeOfType(type), sums)) return false;
  const maximum = highest(rangeOfType(type));
  if (sizeOf(numbers) <= maximum / 2n) return true;
  if (contains(numbers, 0n) && lowest(bytes) < 0n) return true;
  return model.isContainerDistance(onlyValue(bytes) ?? 0n) && contains(sums, maximum + 1n);
}

function moved(
  expression: Expression & { kind: 'offset' },
  pointer: Measure,
  index: Measure,
  setting: Setting,
): Measure {
  const { type } = expression;
  const signed = scalarType(type.kind, type.bits, true);
  const exact = exactResult('*', asNumbers(index.value, expression.index.type), exactly(BigInt(expression.scale)));
  const bytes = wrapRanges(exact, signed);
  const { numbers, base, offsets } = pointer.value;
  const sums = exactResult('+', numbers, bytes);
  const mayWrap = bytes !== exact || mayWrapAround(numbers, bytes, sums, type, setting);
  const addresses = wrapRanges(sums, type);
  const isMember = !mayWrap && expression.index.kind === 'constant' && lowest(bytes) > 1n;
  const value = ofAddresses(
    isMember && !contains(numbers, 0n) ? without(addresses, 0n) : addresses,
    base,
    base >= 0 ? wrapRanges(exactResult('+', offsets, bytes), signed) : EMPTY,
  );
  if (!pointer.form || mayWrap || expression.scale === 0) return { value };
  const steps =
    Math.abs(expression.scale) === 1 ? scale(formOf(index), expression.scale) : formOf({ value: ofNumbers(bytes) });
  return { value, form: add(pointer.form, steps) };
}

function distance(
  expression: Expression & { kind: 'difference' },
  left: Measure,
  right: Measure,
  state: State,
): Measure {
  const { type } = expression;
  const [a, b] = [left.value, right.value];
  const inOneObject = a.base >= 0 && a.base === b.base && a.numbers.length === 0 && b.numbers.length === 0;
  let bytes = inOneObject ? wrapRanges(exactResult('-', a.offsets, b.offsets), type) : rangeOfType(type);
  const form = left.form && right.form && subtract(left.form, right.form);
  if (form) bytes = orElse(meet(bytes, rangeOfForm(state.environment, form)), bytes);
  const value = ofNumbers(arithmetic('/', bytes, exactly(BigInt(expression.scale)), type, true));
  return { value, form: expression.scale === 1 ? form : undefined };
}
