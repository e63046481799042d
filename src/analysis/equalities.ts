import { spaceOf } from '../domains/environment.js';
import { collect, concatMap, intersection, isSubset } from '../support/collections.js';
import { MAX_EQUAL_VARIABLES } from './limits.js';
import { TEMPS } from './variables.js';

/** Disjoint classes of variables that hold the same value, so that a test of a temporary narrows the cell that it came from. */
export type Equalities = readonly (readonly number[])[];

/** A class matters only while a temporary in it can still be tested. */
function isUseful(members: readonly number[]): boolean {
  return members.length > 1 && members.some((variable) => spaceOf(variable) === TEMPS);
}

function classOf(equalities: Equalities, variable: number): number {
  for (let index = 0; index < equalities.length; index++) if (equalities[index].includes(variable)) return index;
  return -1;
}

export function equalsOf(equalities: Equalities, variable: number): readonly number[] {
  const index = classOf(equalities, variable);
  return index < 0 ? [variable] : equalities[index];
}

export function withoutVariable(equalities: Equalities, variable: number): Equalities {
  const index = classOf(equalities, variable);
  if (index < 0) return equalities;
  const members = equalities[index].toSpliced(equalities[index].indexOf(variable), 1);
  return isUseful(members) ? equalities.with(index, members) : equalities.toSpliced(index, 1);
}

export function keepEqualities(equalities: Equalities, keep: (variable: number) => boolean): Equalities {
  const isWhole = (members: readonly number[]): boolean => members.every(keep);
  if (equalities.every(isWhole)) return equalities;
  return collect(equalities, (members) => {
    if (isWhole(members)) return members;
    const kept = members.filter(keep);
    return isUseful(kept) ? kept : undefined;
  });
}

/** After `target` was assigned: the value of `source`, if one is given. */
export function afterAssignment(equalities: Equalities, target: number, source: number | undefined): Equalities {
  if (source === target) return equalities;
  const rest = withoutVariable(equalities, target);
  if (source === undefined) return rest;
  const index = classOf(rest, source);
  if (index < 0) return [...rest, [source, target]];
  return [...rest.toSpliced(index, 1), [...rest[index], target].slice(-MAX_EQUAL_VARIABLES)];
}

export function impliesEqualities(stronger: Equalities, weaker: Equalities): boolean {
  return stronger === weaker || weaker.every((members) => isSubset(members, equalsOf(stronger, members[0])));
}

export function joinEqualities(a: Equalities, b: Equalities): Equalities {
  if (impliesEqualities(b, a)) return a;
  return concatMap(a, (first) =>
    collect(b, (second) => {
      const both = intersection(first, second);
      return isUseful(both) ? both : undefined;
    }),
  );
}
