import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arithmetic } from '../../src/domains/arithmetic.js';
import { bitsOfResult, lowBits } from '../../src/domains/bits.js';
import { contains, exactly, type Ranges } from '../../src/domains/ranges.js';
import {
  bitsOf,
  convert,
  includesValue,
  joinValues,
  meetValues,
  ofNumbers,
  type Value,
  widenValues,
  withBits,
} from '../../src/domains/value.js';
import type { ArithmeticOperator } from '../../src/ir/expression.js';
import { type ScalarType, wrap } from '../../src/ir/scalar.js';
import { OPERATIONS, operands, types } from './operands.js';

const SETTINGS = { seed: 1, numRuns: 1500 };

const masks = fc.oneof(fc.bigInt({ min: 0n, max: 2n ** 64n }), fc.nat(64).map(lowBits), fc.constant(-1n));

function knowing({ ranges, value }: { ranges: Ranges; value: bigint }, mask: bigint, type: ScalarType) {
  const known = mask & lowBits(type.bits);
  return withBits(ranges, { known, ones: value & known });
}

function has({ numbers, bits }: Value, value: bigint) {
  return contains(numbers, value) && (!bits || (value & bits.known) === bits.ones);
}

test.each(Object.keys(OPERATIONS) as ArithmeticOperator[])('the bits of %s cover every defined result', (operator) => {
  const property = fc.property(operands, masks, masks, ({ type, a, b }, maskA, maskB) => {
    const exact = OPERATIONS[operator](a.value, b.value, BigInt(type.bits));
    if (exact === undefined) return;
    const [left, right] = [knowing(a, maskA, type), knowing(b, maskB, type)];
    const numbers = arithmetic(operator, left.numbers, right.numbers, type, true);
    const result = withBits(numbers, bitsOfResult(operator, bitsOf(left), bitsOf(right), type.bits));
    expect(has(result, wrap(exact, type))).toBe(true);
  });
  fc.assert(property, SETTINGS);
});

test('the lattice operations and conversion lose no value', () => {
  const property = fc.property(operands, masks, masks, types, ({ type, a, b }, maskA, maskB, other) => {
    const [left, right] = [knowing(a, maskA, type), knowing(b, maskB, type)];
    const joined = joinValues(left, right);
    for (const wider of [joined, widenValues(left, joined, [0n], maskA)]) {
      expect([has(wider, a.value), has(wider, b.value)]).toEqual([true, true]);
      expect([includesValue(wider, left), includesValue(wider, right)]).toEqual([true, true]);
    }
    if (includesValue(left, right)) expect(has(left, b.value)).toBe(true);
    expect(has(meetValues(left, knowing(a, maskB, type)), a.value)).toBe(true);
    expect(has(convert(left, type, other), wrap(a.value, other))).toBe(true);
  });
  fc.assert(property, SETTINGS);
});

test('widening keeps the bits that it is asked to', () => {
  const [zero, eight] = [0n, 8n].map((value) => ofNumbers(exactly(value)));
  const widened = widenValues(zero, joinValues(zero, eight), [], 7n);
  expect([4n, 800n].map((value) => has(widened, value))).toEqual([false, true]);
});
