import fc from 'fast-check';
import { between, EMPTY, exactly, join } from '../../src/domains/ranges.js';
import type { ArithmeticOperator } from '../../src/ir/expression.js';
import { maximumOf, minimumOf, type ScalarType, wrap } from '../../src/ir/scalar.js';

export const types = fc.record<ScalarType>({
  kind: fc.constant('integer'),
  bits: fc.constantFrom(3, 8, 32, 64),
  signed: fc.boolean(),
});

/** A set of values of `type`, and one of its members. */
function members(type: ScalarType) {
  const [min, max] = [minimumOf(type), maximumOf(type)];
  const number = fc.oneof(
    fc.bigInt({ min, max }),
    fc.bigInt({ min: -9n, max: 9n }).map((small) => wrap(small, type)),
  );
  const piece = fc
    .tuple(number, number, fc.boolean())
    .map(([a, b, isPoint]) => (isPoint ? exactly(a) : join(between(a, b), between(b, a))));
  return fc
    .tuple(fc.array(piece, { minLength: 1, maxLength: 10 }), fc.bigInt({ min: 0n }), fc.nat(3))
    .map(([pieces, pick, where]) => {
      const [low, high] = pieces[0];
      return { ranges: pieces.reduce(join, EMPTY), value: [low, high][where] ?? low + (pick % (high - low + 1n)) };
    });
}

export const operands = types.chain((type) =>
  fc.record({ type: fc.constant(type), a: members(type), b: members(type) }),
);

export const OPERATIONS: Record<ArithmeticOperator, (a: bigint, b: bigint, bits: bigint) => bigint | undefined> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0n ? undefined : a / b),
  '%': (a, b) => (b === 0n ? undefined : a % b),
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b, bits) => (b < 0n || b >= bits ? undefined : a << b),
  '>>': (a, b, bits) => (b < 0n || b >= bits ? undefined : a >> b),
};
