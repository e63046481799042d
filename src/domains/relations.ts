import { type Environment, extentOfValue, extents, overwrite, type Pack, valueIn, withValue } from './environment.js';
import { MAX_RELATED } from './limits.js';
import { add, type Linear, literalOf, ofVariable, scale, upperBound } from './linear.js';
import { boundOn, constrain, type Extent, type Octagon, over, replace, withoutUnrelated } from './octagon.js';
import { between, meet, type Ranges, UNBOUNDED } from './ranges.js';
import { isNothing, NO_BASE, type Value, withNumbers } from './value.js';

function toRanges(low: number, high: number): Ranges {
  return between(low === -Infinity ? -UNBOUNDED : BigInt(low), high === Infinity ? UNBOUNDED : BigInt(high));
}

export function rangeOfForm(environment: Environment, form: Linear): Ranges {
  const extentOf = extents(environment);
  const { relations } = environment;
  return toRanges(-upperBound(scale(form, -1), relations, extentOf), upperBound(form, relations, extentOf));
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
  let reduced: Environment = { spaces: environment.spaces, relations: withoutUnrelated(relations) };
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
  const sources = pack?.(variable) ? form?.terms.map((term) => term.variable).filter(pack) : undefined;
  if (!form || !sources?.length || sources.length > 4) return overwrite(environment, variable, value);

  const before = including(environment, [...sources, variable]);
  const known = before.variables.map(extents(environment));
  const extentOf = (other: number): Extent => known[before.variables.indexOf(other)] ?? extents(environment)(other);
  const [low, high] = extentOfValue(value);
  const signed = [form, scale(form, -1)];
  const relations = replace(before, before.variables.indexOf(variable), (own, other) => {
    const alone = own & 1 ? -low : high;
    if (other === own) return 2 * alone;
    const literal = ofVariable(before.variables[other >> 1], other & 1 ? -1 : 1);
    return Math.min(upperBound(add(signed[own & 1], literal), before, extentOf), alone + boundOn(before, other));
  });
  return { spaces: withValue(environment, variable, value).spaces, relations: withoutUnrelated(relations) };
}

/** Keeps the states in which `variable` has one of the values `value`. Undefined if there is none. */
export function narrow(environment: Environment, variable: number, value: Value): Environment | undefined {
  if (isNothing(value)) return undefined;
  const narrowed = withValue(environment, variable, value);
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
  const units = form.terms.filter((term) => Math.abs(term.factor) === 1 && pack?.(term.variable)).slice(0, 4);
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
