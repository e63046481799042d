import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  type Environment,
  forget,
  includesEnvironment,
  joinEnvironments,
  UNCONSTRAINED,
  valueIn,
  widenEnvironments,
  withValue,
} from '../../src/domains/environment.js';
import { add, type Linear, ofExtent, ofVariable, scale, subtract } from '../../src/domains/linear.js';
import { contains, exactly } from '../../src/domains/ranges.js';
import { assign, assumeAtMostZero, assumeZero, meetEnvironments, rangeOfForm } from '../../src/domains/relations.js';
import { ofNumbers, widenValues } from '../../src/domains/value.js';

const VARIABLES = [0, 1, 2, 4];
const OCTAGONS = { has: () => true, isAffine: false };
const EQUATIONS = { has: () => true, isAffine: true };

type Point = Map<number, number>;

const forms = fc
  .tuple(
    fc.array(fc.tuple(fc.constantFrom(...VARIABLES), fc.constantFrom(1, -1, 1, -1, 2)), { maxLength: 3 }),
    fc.integer({ min: -3, max: 3 }),
  )
  .map(([terms, constant]) =>
    terms.reduce(
      (sum, [variable, factor]) => add(sum, scale(ofVariable(variable), factor)),
      ofExtent([constant, constant]),
    ),
  );

const actions = fc.oneof(
  fc.record({ kind: fc.constant('assign' as const), target: fc.constantFrom(...VARIABLES), form: forms }),
  fc.record({ kind: fc.constantFrom('assume' as const, 'equate' as const), form: forms }),
  fc.record({ kind: fc.constant('forget' as const), target: fc.constantFrom(...VARIABLES) }),
  fc.record({ kind: fc.constant('meet' as const), back: fc.nat(5) }),
  fc.record({ kind: fc.constantFrom('join' as const, 'widen' as const), back: fc.nat(5) }),
);

const at = (form: Linear, point: Point) =>
  form.terms.reduce((sum, { variable, factor }) => sum + factor * (point.get(variable) ?? 0), form.low);

function environmentOf(point: Point) {
  return [...point].reduce(
    (result, [variable, value]) => withValue(result, variable, ofNumbers(exactly(BigInt(value)))),
    UNCONSTRAINED,
  );
}

function expectCovers(environment: Environment, points: Point[]) {
  const literals = VARIABLES.flatMap((variable) => [ofVariable(variable), scale(ofVariable(variable), -1)]);
  for (const row of environment.equations) {
    const sums = points.map((point) =>
      row.reduce((sum, { variable, factor }) => sum + Number(factor) * (point.get(variable) ?? 1), 0),
    );
    if (sums.some((sum) => sum !== 0)) throw new Error('a false equation');
  }
  for (const form of literals.flatMap((a, index) => literals.slice(index).map((b) => add(a, b)))) {
    const range = rangeOfForm(environment, form);
    for (const point of points) if (!contains(range, BigInt(at(form, point)))) throw new Error(`lost ${[...point]}`);
  }
}

test.each([
  ['octagons', OCTAGONS],
  ['affine equalities', EQUATIONS],
])('%s cover every concrete state, through any sequence of operations', (_, pack) => {
  const points = fc
    .array(fc.integer({ min: -4, max: 4 }), { minLength: 4, maxLength: 4 })
    .map((values): Point => new Map(VARIABLES.map((variable, index) => [variable, values[index]])));
  const property = fc.property(
    fc.array(points, { minLength: 1, maxLength: 4 }),
    fc.array(actions, { maxLength: 10 }),
    (start, sequence) => {
      const history = [
        { points: start, environment: start.map(environmentOf).reduce((a, b) => joinEnvironments(a, b, pack)) },
      ];
      for (const action of sequence) {
        let { points, environment } = history[history.length - 1];
        if (action.kind === 'assign') {
          environment = assign(
            environment,
            action.target,
            ofNumbers(rangeOfForm(environment, action.form)),
            action.form,
            pack,
          );
          points = points.map((point) => new Map(point).set(action.target, at(action.form, point)));
        } else if (action.kind === 'forget') {
          environment = forget(environment, [action.target]);
          points = points.map((point, index) => new Map(point).set(action.target, index));
        } else if (action.kind === 'meet') {
          const other = history[action.back % history.length];
          points = points.filter((point) => other.points.some((each) => `${[...each]}` === `${[...point]}`));
          const met = meetEnvironments(environment, other.environment);
          if (points.length === 0) return;
          if (!met) throw new Error('lost every state');
          environment = met;
        } else if ('form' in action) {
          const isEquation = action.kind === 'equate';
          points = points.filter((point) => (isEquation ? at(action.form, point) === 0 : at(action.form, point) <= 0));
          const narrowed = (isEquation ? assumeZero : assumeAtMostZero)(environment, action.form, pack);
          if (points.length === 0) return;
          if (!narrowed) throw new Error('lost every state');
          environment = narrowed;
        } else {
          const other = history[action.back % history.length];
          if (includesEnvironment(other.environment, environment)) expectCovers(other.environment, points);
          const joined = joinEnvironments(other.environment, environment, pack);
          environment =
            action.kind === 'join'
              ? joined
              : widenEnvironments(other.environment, joined, (a, b) => widenValues(a, b, [5n]), false);
          points = [...points, ...other.points];
        }
        expectCovers(environment, points);
        history.push({ points, environment });
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 800 });
});

test('a join finds a relation, and a test of one variable then narrows the other', () => {
  const [low, high] = [0, 9].map((value) =>
    environmentOf(
      new Map([
        [0, value],
        [1, value + 1],
        [2, 4],
      ]),
    ),
  );
  const joined = joinEnvironments(low, high, OCTAGONS);
  expect(rangeOfForm(joined, subtract(ofVariable(1), ofVariable(0)))).toEqual([1n, 1n]);
  const narrowed = assumeAtMostZero(joined, subtract(ofVariable(0), ofVariable(2)), OCTAGONS);
  expect(narrowed && valueIn(narrowed, 1)?.numbers).toEqual([1n, 1n]);
});

test('a join finds an equality of three variables, which then bounds the difference of two', () => {
  const [used, spare, size] = [0, 1, 2].map((variable) => ofVariable(variable));
  const pools = [
    [0, 5, 5],
    [3, 0, 3],
    [90, 9, 99],
  ].map((values) => environmentOf(new Map(values.entries())));
  const joined = pools.reduce((a, b) => joinEnvironments(a, b, EQUATIONS));
  expect(rangeOfForm(joined, subtract(add(used, spare), size))).toEqual([0n, 0n]);
  const widened = widenEnvironments(pools[0], joined, (a, b) => widenValues(a, b, [0n]), false);
  expect(rangeOfForm(widened, subtract(used, size))[1]).toBe(0n);
});
