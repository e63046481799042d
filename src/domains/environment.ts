import type { AffineSystem } from './affine.js';
import {
  impliesEquations,
  joinEquations,
  NO_EQUATIONS,
  projectEquations,
  rowOf,
  UNIT,
  variablesOf,
  withEquation,
} from './affine.js';
import { filter, type IntMap, intersect, lookup, overlay, refines, update } from './int-map.js';
import { MAX_EQUATIONS, MAX_RELATED } from './limits.js';
import {
  close,
  NO_RELATIONS,
  type Octagon,
  type OctagonExtent,
  over,
  pointwise,
  project,
  representable,
  widenBound,
  withoutUnrelated,
} from './octagon.js';
import { highest, lowest, onlyValue } from './ranges.js';
import { includesValue, joinValues, NO_BASE, type Value } from './value.js';

/** Variables come in three spaces, each of which can be replaced as a whole in constant time. */
export type Space = 0 | 1 | 2;

/** A value for each variable, and relations among a few of them. A variable that is absent holds any value. */
export interface Environment {
  readonly spaces: readonly IntMap<Value>[];
  readonly relations: Octagon;
  readonly equations: AffineSystem;
}

/** Picks the variables that may be related. Without one, the domain is intervals alone. */
export type Pack =
  | {
      has(variable: number): boolean;
      /** They are related by affine equalities as well as by an octagon. */
      readonly isAffine: boolean;
    }
  | undefined;

export const UNCONSTRAINED: Environment = {
  spaces: [undefined, undefined, undefined],
  relations: NO_RELATIONS,
  equations: NO_EQUATIONS,
};

export function variableIn(space: Space, index: number): number {
  return index * 4 + space;
}

export function spaceOf(variable: number): number {
  return variable & 3;
}

export function indexOf(variable: number): number {
  return variable >> 2;
}

export function valueIn(environment: Environment, variable: number): Value | undefined {
  return lookup(environment.spaces[variable & 3], variable);
}

export function extentOfValue(value: Value | undefined): OctagonExtent {
  if (!value || value.base !== NO_BASE || value.numbers.length === 0) return [-Infinity, Infinity];
  return [-representable(-Number(lowest(value.numbers))), representable(Number(highest(value.numbers)))];
}

export function extents(environment: Environment): (variable: number) => OctagonExtent {
  return (variable) => extentOfValue(valueIn(environment, variable));
}

/** Changes what is known of `variable` alone. Its relations stay, so its concrete value must not have changed. */
export function withValue(environment: Environment, variable: number, value: Value | undefined): Environment {
  const space = variable & 3;
  const map = update(environment.spaces[space], variable, value);
  if (map === environment.spaces[space]) return environment;
  return {
    spaces: environment.spaces.with(space, map),
    relations: environment.relations,
    equations: environment.equations,
  };
}

/** Gives `variable` a new value that is related to nothing. */
export function overwrite(environment: Environment, variable: number, value: Value | undefined): Environment {
  const changed = withValue(environment, variable, value);
  return isRelational(changed) ? keepRelations(changed, (other) => other !== variable) : changed;
}

function isRelational({ relations, equations }: Environment): boolean {
  return relations.variables.length > 0 || equations.length > 0;
}

function keepRelations(environment: Environment, keep: (variable: number) => boolean): Environment {
  const relations = project(environment.relations, keep);
  const equations = projectEquations(environment.equations, keep);
  const isSame = relations === environment.relations && equations === environment.equations;
  return isSame ? environment : { spaces: environment.spaces, relations, equations };
}

export function forget(environment: Environment, variables: readonly number[]): Environment {
  let result = environment;
  for (const variable of variables) result = withValue(result, variable, undefined);
  return isRelational(result) ? keepRelations(result, (variable) => !variables.includes(variable)) : result;
}

export function restrictTo(environment: Environment, keep: (variable: number) => boolean): Environment {
  return {
    spaces: environment.spaces.map((map) => filter(map, keep)),
    relations: project(environment.relations, keep),
    equations: projectEquations(environment.equations, keep),
  };
}

function conjoin(a: Octagon, b: Octagon, environment: Environment): Octagon {
  if (a.variables.length === 0 || b.variables.length === 0) return a.variables.length === 0 ? b : a;
  const variables = [...b.variables, ...a.variables].slice(0, MAX_RELATED);
  return pointwise(over(a, variables, extents(environment)), over(b, variables, extents(environment)), Math.min);
}

function withRelationsOf(
  spaces: readonly IntMap<Value>[],
  base: Environment,
  other: Environment,
  chosen: (variable: number) => boolean,
): Environment {
  const kept = project(base.relations, (variable) => !chosen(variable));
  const values = { spaces, relations: NO_RELATIONS, equations: NO_EQUATIONS };
  const own = projectEquations(base.equations, (variable) => !chosen(variable));
  const adopted = projectEquations(other.equations, chosen);
  const equations = adopted.length === 0 ? own : [...own, ...adopted];
  return { spaces, relations: conjoin(kept, project(other.relations, chosen), values), equations };
}

/** `base`, with the `chosen` variables as they are in `other`. */
export function adopt(base: Environment, other: Environment, chosen: (variable: number) => boolean): Environment {
  const spaces = base.spaces.map((map, space) => overlay(map, other.spaces[space], chosen));
  return withRelationsOf(spaces, base, other, chosen);
}

/** `base`, with one whole space as it is in `other`. */
export function adoptSpace(base: Environment, other: Environment, space: Space): Environment {
  const spaces = base.spaces.with(space, other.spaces[space]);
  return withRelationsOf(spaces, base, other, (variable) => spaceOf(variable) === space);
}

export function includesEnvironment(outer: Environment, inner: Environment): boolean {
  if (outer === inner) return true;
  for (let space = 0; space < 3; space++) {
    if (!refines(inner.spaces[space], outer.spaces[space], includesValue)) return false;
  }
  const { relations, equations } = outer;
  const isImplied =
    equations.length === 0 ||
    equations === inner.equations ||
    impliesEquations(withConstants(inner, variablesOf([...equations, ...inner.equations])), equations);
  if (!isImplied) return false;
  if (relations === inner.relations || relations.variables.length === 0) return true;
  const { bounds } = over(inner.relations, relations.variables, extents(inner));
  return bounds.every((bound, index) => bound <= relations.bounds[index]);
}

export function joinEnvironments(a: Environment, b: Environment, pack: Pack): Environment {
  if (a === b) return a;
  // Two variables that both differ may be related in the join although neither side records a relation.
  const differing: number[] = [];
  const spaces = a.spaces.map((map, space) =>
    intersect(map, b.spaces[space], (first, second, variable) => {
      const joined = joinValues(first, second);
      if (pack?.has(variable) && !(includesValue(first, second) && includesValue(second, first)))
        differing.push(variable);
      return joined;
    }),
  );
  if (!pack) return { spaces, relations: NO_RELATIONS, equations: NO_EQUATIONS };
  const equations = pack.isAffine ? commonEquations(a, b, differing) : NO_EQUATIONS;
  if (a.relations === b.relations && differing.length === 0) return { spaces, relations: a.relations, equations };
  const variables = [...new Set([...a.relations.variables, ...b.relations.variables, ...differing])].slice(
    0,
    2 * MAX_RELATED,
  );
  const both = pointwise(over(a.relations, variables, extents(a)), over(b.relations, variables, extents(b)), Math.max);
  const related = withoutUnrelated(both);
  const relations = project(related, (variable) => related.variables.indexOf(variable) < MAX_RELATED);
  return { spaces, relations, equations };
}

/** The equations of `environment`, with one for each of `variables` that has a single value. */
export function withConstants(environment: Environment, variables: readonly number[]): AffineSystem {
  let { equations } = environment;
  for (const variable of new Set(variables)) {
    const value = valueIn(environment, variable);
    const only = value?.base === NO_BASE ? onlyValue(value.numbers) : undefined;
    if (only === undefined) continue;
    const row = rowOf([
      { variable, factor: 1n },
      { variable: UNIT, factor: -only },
    ]);
    equations = withEquation(equations, row) ?? equations;
  }
  return equations;
}

/** An equation on one variable is left to that variable's value. */
function commonEquations(a: Environment, b: Environment, differing: readonly number[]): AffineSystem {
  if (a.equations === b.equations && differing.length === 0) return a.equations;
  const variables = [...variablesOf([...a.equations, ...b.equations]), ...differing.slice(0, MAX_EQUATIONS)];
  const joined = joinEquations(withConstants(a, variables), withConstants(b, variables));
  return joined.filter((row) => row.length > 1 && row[1].variable !== UNIT);
}

/**
 * Widens `previous` by `joined`, which includes it. Closing a widened octagon can undo the widening, so chains are
 * finite only with `final`, which drops the relations.
 */
export function widenEnvironments(
  previous: Environment,
  joined: Environment,
  widenVariable: (previous: Value, next: Value, variable: number) => Value,
  final: boolean,
): Environment {
  const spaces = previous.spaces.map((map, space) => intersect(map, joined.spaces[space], widenVariable));
  const equations = final ? NO_EQUATIONS : joined.equations;
  const widened = { spaces, relations: NO_RELATIONS, equations };
  const { variables } = joined.relations;
  if (final || variables.length === 0) return widened;
  const stable = pointwise(over(previous.relations, variables, extents(previous)), joined.relations, widenBound);
  const bounded = pointwise(stable, over(NO_RELATIONS, variables, extents(widened)), Math.min);
  return { spaces, relations: withoutUnrelated(close(bounded, variables.keys()) ?? NO_RELATIONS), equations };
}
