import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arithmetic, rangeOfType, satisfying, wrapRanges } from '../../src/domains/arithmetic.js';
import { contains, exactly, includes, join, meet, type Ranges, widen, without } from '../../src/domains/ranges.js';
import type { ArithmeticOperator, ComparisonOperator } from '../../src/ir/expression.js';
import { wrap } from '../../src/ir/scalar.js';
import { OPERATIONS, operands, types } from './operands.js';

const SETTINGS = { seed: 1, numRuns: 4000 };

test.each(Object.keys(OPERATIONS) as ArithmeticOperator[])(
  '%s covers every defined result, and is exact on constants',
  (operator) => {
    const property = fc.property(operands, fc.boolean(), ({ type, a, b }, wraps) => {
      const exact = OPERATIONS[operator](a.value, b.value, BigInt(type.bits));
      const result = arithmetic(operator, a.ranges, b.ranges, type, wraps);
      expect(includes(rangeOfType(type), result)).toBe(true);
      if (exact === undefined || (!wraps && wrap(exact, type) !== exact)) return;
      expect(contains(result, wrap(exact, type))).toBe(true);
      expect(arithmetic(operator, exactly(a.value), exactly(b.value), type, wraps)).toEqual(exactly(wrap(exact, type)));
    });
    fc.assert(property, { ...SETTINGS, numRuns: 1500 });
  },
);

const COMPARISONS: Record<ComparisonOperator, (a: bigint, b: bigint) => boolean> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

test('a comparison keeps the values that satisfy it', () => {
  const operators = fc.constantFrom(...(Object.keys(COMPARISONS) as ComparisonOperator[]));
  const property = fc.property(operands, operators, ({ a, b }, operator) => {
    const holds = COMPARISONS[operator](a.value, b.value);
    if (holds) expect(contains(satisfying(operator, a.ranges, b.ranges), a.value)).toBe(true);
    expect(satisfying(operator, exactly(a.value), exactly(b.value)).length > 0).toBe(holds);
  });
  fc.assert(property, SETTINGS);
});

test('the lattice operations and conversion lose no value', () => {
  const property = fc.property(operands, types, ({ a, b }, other) => {
    const joined = join(a.ranges, b.ranges);
    expect(includes(joined, a.ranges) && includes(joined, b.ranges)).toBe(true);
    expect(includes(widen(a.ranges, joined, [-1n, 0n, 7n]), joined)).toBe(true);
    if (contains(b.ranges, a.value)) expect(contains(meet(a.ranges, b.ranges), a.value)).toBe(true);
    if (a.value !== b.value) expect(contains(without(a.ranges, b.value), a.value)).toBe(true);
    expect(contains(wrapRanges(a.ranges, other), wrap(a.value, other))).toBe(true);
  });
  fc.assert(property, SETTINGS);
});

test('widening stops at a threshold, keeps a hole at zero, and ends', () => {
  expect(widen([0n, 1n], [0n, 2n], [0n, 10n])).toEqual([0n, 10n]);
  expect(contains(widen([1n, 1n], [-1n, -1n, 1n, 1n], []), 0n)).toBe(false);
  let ranges: Ranges = exactly(1n);
  let growths = 0;
  for (let step = 1n; step < 1000n; step++) {
    const next = widen(ranges, join(ranges, exactly(step % 2n ? step * step : -step)), [100n]);
    growths += Number(next !== ranges);
    ranges = next;
  }
  expect(growths).toBeLessThan(5);
});
