import type { AffineSystem, Multiple, Row } from './affine.js';
import {
  assignInEquations,
  factorIn,
  normalForm,
  rowOf,
  substitute,
  UNIT,
  variablesOf,
  withEquation,
} from './affine.js';
import { exactResult } from './arithmetic.js';
import { type Environment, extentOfValue, extents, overwrite, type Pack, valueIn, withValue } from './environment.js';
import { forEach } from './int-map.js';
import { MAX_EQUATION_FACTOR, MAX_RELATED } from './limits.js';
import { add, type Linear, literalOf, ofVariable, scale, upperBound } from './linear.js';
import {
  boundOn,
  close,
  constrain,
  type Octagon,
  type OctagonExtent,
  over,
  pointwise,
  replace,
  withoutUnrelated,
} from './octagon.js';
import { between, EVERYTHING, exactly, meet, type Ranges, UNBOUNDED } from './ranges.js';
import { isNothing, meetValues, NO_BASE, type Value, withNumbers } from './value.js';

function toRanges(low: number, high: number): Ranges {
  return between(low === -Infinity ? -UNBOUNDED : BigInt(low), high === Infinity ? UNBOUNDED : BigInt(high));
}

export function rangeOfForm(environment: Environment, form: Linear): Ranges {
  const range = rangeByOctagon(environment, form);
  return environment.equations.length > 0 && form.terms.length > 0 ? byEquations(environment, form, range) : range;
}

function rangeByOctagon(environment: Environment, form: Linear): Ranges {
  const extentOf = extents(environment);
  const { relations } = environment;
  return toRanges(-upperBound(scale(form, -1), relations, extentOf), upperBound(form, relations, extentOf));
}

function rowOfTerms({ terms }: Linear, constant: number): Row {
  const entries = terms.map(({ variable, factor }) => ({ variable, factor: BigInt(factor) }));
  return rowOf([...entries, { variable: UNIT, factor: BigInt(constant) }]);
}

function exactRowOf(form: Linear | undefined): Row | undefined {
  return form && form.low === form.high ? rowOfTerms(form, form.low) : undefined;
}

function rangeOfMultiple(environment: Environment, { row, times }: Multiple): Ranges {
  const entries = row.filter(({ variable }) => variable !== UNIT);
  if (entries.some(({ factor }) => factor > MAX_EQUATION_FACTOR || -factor > MAX_EQUATION_FACTOR)) return EVERYTHING;
  const terms = entries.map(({ variable, factor }) => ({ variable, factor: Number(factor) }));
  const sum = rangeByOctagon(environment, { terms, low: 0, high: 0 });
  // Division rounds towards zero, and so past no integer between the bounds.
  return exactResult('/', exactResult('+', sum, exactly(factorIn(row, UNIT))), exactly(times));
}

/** Narrows `range` by other ways to spell `form`: its normal form, and that with any one variable replaced. */
function byEquations(environment: Environment, form: Linear, range: Ranges): Ranges {
  const { equations } = environment;
  const normal = normalForm(equations, rowOfTerms(form, 0));
  let sum = rangeOfMultiple(environment, normal);
  for (const { variable } of normal.row) {
    for (const equation of variable === UNIT ? [] : equations) {
      if (factorIn(equation, variable) !== 0n)
        sum = meet(sum, rangeOfMultiple(environment, substitute(normal, variable, equation)));
    }
  }
  return meet(range, exactResult('+', sum, toRanges(form.low, form.high)));
}

/** The relations, extended by `needed`. The variables that were related first make room. */
function including(environment: Environment, needed: readonly number[]): Octagon {
  const { relations } = environment;
  if (needed.every((variable) => relations.variables.includes(variable))) return relations;
  const others = relations.variables.filter((variable) => !needed.includes(variable));
  return over(relations, [...others, ...new Set(needed)].slice(-MAX_RELATED), extents(environment));
}

/** Installs `relations` and narrows each value to the bounds that they imply. Undefined if nothing is left. */
function reduce(environment: Environment, relations: Octagon): Environment | undefined {
  let reduced: Environment = {
    spaces: environment.spaces,
    relations: withoutUnrelated(relations),
    equations: environment.equations,
  };
  for (const [position, variable] of relations.variables.entries()) {
    const value = valueIn(reduced, variable);
    if (!value || value.base !== NO_BASE) continue;
    const numbers = meet(
      value.numbers,
      toRanges(-boundOn(relations, 2 * position + 1), boundOn(relations, 2 * position)),
    );
    const narrowed = withNumbers(value, numbers);
    if (isNothing(narrowed)) return undefined;
    reduced = withValue(reduced, variable, narrowed);
  }
  return reduced;
}

/** Sets `variable` to `value`, which also equals `form` as evaluated before the assignment. */
export function assign(
  environment: Environment,
  variable: number,
  value: Value,
  form: Linear | undefined,
  pack: Pack,
): Environment {
  const sources = pack?.has(variable) ? form?.terms.map((term) => term.variable).filter(pack.has) : undefined;
  if (!form || !sources?.length || sources.length > 4) return overwrite(environment, variable, value);

  const before = including(environment, [...sources, variable]);
  const known = before.variables.map(extents(environment));
  const extentOf = (other: number): OctagonExtent =>
    known[before.variables.indexOf(other)] ?? extents(environment)(other);
  const [low, high] = extentOfValue(value);
  const signed = [form, scale(form, -1)];
  const relations = replace(before, before.variables.indexOf(variable), (own, other) => {
    const alone = own & 1 ? -low : high;
    if (other === own) return 2 * alone;
    const literal = ofVariable(before.variables[other >> 1], other & 1 ? -1 : 1);
    return Math.min(upperBound(add(signed[own & 1], literal), before, extentOf), alone + boundOn(before, other));
  });
  const equations = assignInEquations(environment.equations, variable, pack?.isAffine ? exactRowOf(form) : undefined);
  return { spaces: withValue(environment, variable, value).spaces, relations: withoutUnrelated(relations), equations };
}

/** Passes the bounds of `variable` on to those that share an equation with it, which may outlive it. */
function reduceByEquations(environment: Environment, variable: number): Environment | undefined {
  if (environment.equations.length === 0) return environment;
  let reduced = environment;
  for (const other of new Set(variablesOf(environment.equations.filter((row) => factorIn(row, variable) !== 0n)))) {
    const value = other === variable ? undefined : valueIn(reduced, other);
    if (value?.base !== NO_BASE) continue;
    const narrowed = withNumbers(value, meet(value.numbers, rangeOfForm(reduced, ofVariable(other))));
    if (isNothing(narrowed)) return undefined;
    reduced = withValue(reduced, other, narrowed);
  }
  return reduced;
}

/** Keeps the states in which `variable` has one of the values `value`. Undefined if there is none. */
export function narrow(environment: Environment, variable: number, value: Value): Environment | undefined {
  if (isNothing(value)) return undefined;
  const narrowed = reduceByEquations(withValue(environment, variable, value), variable);
  if (!narrowed) return undefined;
  const position = environment.relations.variables.indexOf(variable);
  if (position < 0) return narrowed;
  const [low, high] = extentOfValue(value);
  const capped = constrain(environment.relations, 2 * position, 2 * position, 2 * high);
  const relations = capped && constrain(capped, 2 * position + 1, 2 * position + 1, -2 * low);
  if (relations === environment.relations) return narrowed;
  return relations && reduce(narrowed, relations);
}

/** Keeps the states in which `form` may be at most zero. Undefined if there is none. */
export function assumeAtMostZero(environment: Environment, form: Linear, pack: Pack): Environment | undefined {
  const extentOf = extents(environment);
  if (upperBound(scale(form, -1), environment.relations, extentOf) < 0) return undefined;
  const units = form.terms.filter((term) => Math.abs(term.factor) === 1 && pack?.has(term.variable)).slice(0, 4);
  if (units.length < 2) return environment;

  let relations: Octagon | undefined = including(
    environment,
    units.map((term) => term.variable),
  );
  for (const [index, first] of units.entries()) {
    for (const second of units.slice(index + 1)) {
      const terms = form.terms.filter((term) => term !== first && term !== second);
      const rest = { terms, low: form.low, high: form.high };
      const bound = upperBound(scale(rest, -1), relations, extentOf);
      relations = constrain(relations, literalOf(relations, first), literalOf(relations, second), bound);
      if (!relations) return undefined;
    }
  }
  return reduce(environment, relations);
}

/** Keeps the states in which `form` may be zero. Undefined if there is none. */
export function assumeZero(environment: Environment, form: Linear, pack: Pack): Environment | undefined {
  const atMost = assumeAtMostZero(environment, form, pack);
  const zero = atMost && assumeAtMostZero(atMost, scale(form, -1), pack);
  const row = pack?.isAffine ? exactRowOf(form) : undefined;
  return zero && row ? withEquations(zero, [row]) : zero;
}

function withEquations(environment: Environment, rows: readonly Row[]): Environment | undefined {
  let equations: AffineSystem | undefined = environment.equations;
  for (const row of rows) equations &&= withEquation(equations, row);
  return equations && { spaces: environment.spaces, relations: environment.relations, equations };
}

/** Keeps the states of `environment` that `other` has too. Undefined if there is none. */
export function meetEnvironments(environment: Environment, other: Environment): Environment | undefined {
  let met: Environment | undefined = environment;
  for (const space of other.spaces) {
    forEach(space, (value, variable) => {
      const known = met && valueIn(met, variable);
      met &&= narrow(met, variable, known ? meetValues(known, value) : value);
    });
  }
  met &&= withEquations(met, other.equations);
  if (!met || other.relations.variables.length === 0) return met;
  const own = including(met, other.relations.variables);
  const both = pointwise(own, over(other.relations, own.variables, extents(met)), Math.min);
  const closed = close(both, own.variables.keys());
  return closed && reduce(met, closed);
}
