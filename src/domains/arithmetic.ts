import type { ArithmeticOperator, ComparisonOperator } from '../ir/expression.js';
import { maximumOf, minimumOf, type ScalarType, wrap } from '../ir/scalar.js';
import { maskOf } from './bits.js';
import {
  between,
  EMPTY,
  exactly,
  greatest,
  highest,
  includes,
  join,
  least,
  lowest,
  meet,
  onlyValue,
  type Ranges,
  UNBOUNDED,
  without,
  ZERO_OR_ONE,
} from './ranges.js';

const typeRanges: Ranges[] = [];

export function rangeOfType(type: ScalarType): Ranges {
  if (type.kind === 'boolean') return ZERO_OR_ONE;
  const index = 2 * type.bits + Number(type.signed);
  typeRanges[index] ??= [minimumOf(type), maximumOf(type)];
  return typeRanges[index];
}

/** The values of `ranges` modulo the width of `type`. */
export function wrapRanges(ranges: Ranges, type: ScalarType): Ranges {
  const whole = rangeOfType(type);
  if (includes(whole, ranges)) return ranges;
  if (type.kind === 'boolean') return whole;
  let result = EMPTY;
  for (let index = 0; index < ranges.length; index += 2) {
    if (ranges[index + 1] - ranges[index] >= whole[1] - whole[0]) return whole;
    const low = wrap(ranges[index], type);
    const high = wrap(ranges[index + 1], type);
    result = join(result, low <= high ? [low, high] : [whole[0], high, low, whole[1]]);
  }
  return result;
}

type OnIntervals = (a: bigint, b: bigint, c: bigint, d: bigint) => Ranges;

const magnitude = (a: bigint): bigint => (a < 0n ? -a : a);

/** For an operation that is monotonic in each operand while the other is fixed. */
function atCorners(operate: (x: bigint, y: bigint) => bigint): OnIntervals {
  return (a, b, c, d) => {
    const corners =
      c === d ? [operate(a, c), operate(b, c)] : [operate(a, c), operate(a, d), operate(b, c), operate(b, d)];
    return [corners.reduce(least), corners.reduce(greatest)];
  };
}

/** The smallest `2^n - 1` whose `n` bits, with a sign, hold every one of `values`. */
function maskOver(...values: bigint[]): bigint {
  const widest = values.map((value) => (value < 0n ? ~value : value)).reduce(greatest);
  return maskOf(widest);
}

function bitwise(operate: (x: bigint, y: bigint) => bigint, bound: OnIntervals): OnIntervals {
  return (a, b, c, d) => {
    if (b - a > 3n || d - c > 3n) return bound(a, b, c, d);
    let result = EMPTY;
    for (let x = a; x <= b; x++) for (let y = c; y <= d; y++) result = join(result, exactly(operate(x, y)));
    return result;
  };
}

const anyBits: OnIntervals = (a, b, c, d) => {
  const mask = maskOver(a, b, c, d);
  return [a >= 0n && c >= 0n ? 0n : ~mask, mask];
};

/** Each takes `[a, b]` and `[c, d]`, over the mathematical integers. A divisor's interval does not hold zero. */
const OPERATIONS: Record<ArithmeticOperator, OnIntervals> = {
  '+': (a, b, c, d) => [a + c, b + d],
  '-': (a, b, c, d) => [a - d, b - c],
  '*': atCorners((x, y) => x * y),
  '/': atCorners((x, y) => x / y),
  '%': (a, b, c, d) => {
    if (c === d && a / c === b / c) return [a % c, b % c];
    const limit = greatest(magnitude(c), magnitude(d)) - 1n;
    return [a < 0n ? greatest(a, -limit) : 0n, b > 0n ? least(b, limit) : 0n];
  },
  '<<': atCorners((x, y) => x << y),
  '>>': atCorners((x, y) => x >> y),
  '&': bitwise(
    (x, y) => x & y,
    (a, b, c, d) => {
      if (a < 0n && c < 0n) return anyBits(a, b, c, d);
      return [0n, least(a < 0n ? UNBOUNDED : b, c < 0n ? UNBOUNDED : d)];
    },
  ),
  '|': bitwise(
    (x, y) => x | y,
    (a, b, c, d) => {
      if (a >= 0n && c >= 0n) return [greatest(a, c), maskOver(b, d)];
      const bits = anyBits(a, b, c, d);
      return a > 0n || b < 0n || c > 0n || d < 0n ? without(bits, 0n) : bits;
    },
  ),
  '^': bitwise((x, y) => x ^ y, anyBits),
};

/** `left operator right` over the mathematical integers. A divisor must not hold zero, nor a shift count be negative. */
export function exactResult(operator: ArithmeticOperator, left: Ranges, right: Ranges): Ranges {
  const operate = OPERATIONS[operator];
  let result = EMPTY;
  for (let i = 0; i < left.length; i += 2) {
    for (let j = 0; j < right.length; j += 2) {
      result = join(result, operate(left[i], left[i + 1], right[j], right[j + 1]));
    }
  }
  return result;
}

/**
 * Brings a mathematical result into `type`. Without `wraps` the values that overflow are undefined and left out;
 * if that is all of them the result is any value, so that a certain overflow does not prove what follows it.
 */
export function fitInto(result: Ranges, type: ScalarType, wraps: boolean): Ranges {
  if (wraps) return wrapRanges(result, type);
  const defined = meet(result, rangeOfType(type));
  return defined.length > 0 ? defined : rangeOfType(type);
}

export function arithmetic(
  operator: ArithmeticOperator,
  left: Ranges,
  right: Ranges,
  type: ScalarType,
  wraps: boolean,
): Ranges {
  if (operator === '<<' || operator === '>>') {
    const countIsValid = includes([0n, BigInt(type.bits - 1)], right);
    return countIsValid ? wrapRanges(exactResult(operator, left, right), type) : rangeOfType(type);
  }
  if (operator === '/' || operator === '%') {
    const divisor = without(right, 0n);
    return divisor.length > 0 ? fitInto(exactResult(operator, left, divisor), type, wraps) : rangeOfType(type);
  }
  return fitInto(exactResult(operator, left, right), type, wraps);
}

export const NEGATED: Record<ComparisonOperator, ComparisonOperator> = {
  '==': '!=',
  '!=': '==',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};

export const MIRRORED: Record<ComparisonOperator, ComparisonOperator> = {
  '==': '==',
  '!=': '!=',
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
};

/** The values of `left` for which `left operator right` holds with some value of `right`. */
export function satisfying(operator: ComparisonOperator, left: Ranges, right: Ranges): Ranges {
  if (right.length === 0) return EMPTY;
  switch (operator) {
    case '==':
      return meet(left, right);
    case '!=': {
      const excluded = onlyValue(right);
      return excluded === undefined ? left : without(left, excluded);
    }
    case '<':
      return meet(left, between(-UNBOUNDED, highest(right) - 1n));
    case '<=':
      return meet(left, between(-UNBOUNDED, highest(right)));
    case '>':
      return meet(left, between(lowest(right) + 1n, UNBOUNDED));
    case '>=':
      return meet(left, between(lowest(right), UNBOUNDED));
  }
}
