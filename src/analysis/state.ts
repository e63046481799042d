import { keyOfGuards } from '../concurrency/locks.js';
import type { Facts } from '../concurrency/order/facts.js';
import {
  type Environment,
  extentOfValue,
  forget,
  includesEnvironment,
  joinEnvironments,
  type Pack,
  UNCONSTRAINED,
  valueIn,
  widenEnvironments,
} from '../domains/environment.js';
import { type IntMap, intersect, refines } from '../domains/int-map.js';
import { type Linear, ofExtent } from '../domains/linear.js';
import { contains, onlyValue } from '../domains/ranges.js';
import { assign } from '../domains/relations.js';
import { anyValue, clamp, joinValues, NO_BASE, NOTHING, type Value } from '../domains/value.js';
import type { Temp } from '../ir/instruction.js';
import type { ScalarType } from '../ir/scalar.js';
import { intersection, isSubset, union } from '../support/collections.js';
import { afterAssignment, type Equalities, impliesEqualities, joinEqualities, withoutVariable } from './equalities.js';
import { MAX_ORIGINS } from './limits.js';
import { type Held, holdsAll, joinHeld } from './locks/holds.js';
import type { UnpublishedStores } from './locks/unpublished.js';
import { joinUnpublished, listsAll } from './locks/unpublished.js';
import type { Lattice } from './solver/partitions.js';
import type { Widening } from './solver/widening.js';
import { tempVariable } from './variables.js';

/** One partition of the executions that reach a node: an environment, and the reads that led to it. */
export interface State {
  readonly environment: Environment;
  readonly equalities: Equalities;
  readonly facts: Facts;
  /** For each shared cell, the stores that its view may have come from. Absent if unknown. */
  readonly origins: IntMap<readonly number[]>;
  readonly held: readonly Held[];
  readonly unpublished: UnpublishedStores;
  /** The latest release fence, which later relaxed stores carry. */
  readonly releaseFence: number | undefined;
  /** The releases that relaxed loads have read from, which an acquire fence synchronises with. */
  readonly acquirable: readonly number[];
}

export const BLANK: State = {
  environment: UNCONSTRAINED,
  equalities: [],
  facts: [],
  origins: undefined,
  held: [],
  unpublished: [],
  releaseFence: undefined,
  acquirable: [],
};

/** Copies of a state are spelt out: a spread gives them many hidden classes, which slows all code that reads one. */
export function updated(state: State, changes: Partial<State>): State {
  return {
    environment: changes.environment ?? state.environment,
    equalities: changes.equalities ?? state.equalities,
    facts: changes.facts ?? state.facts,
    origins: 'origins' in changes ? changes.origins : state.origins,
    held: changes.held ?? state.held,
    unpublished: changes.unpublished ?? state.unpublished,
    releaseFence: changes.releaseFence ?? state.releaseFence,
    acquirable: changes.acquirable ?? state.acquirable,
  };
}

export function withEnvironment(state: State, environment: Environment, equalities = state.equalities): State {
  if (environment === state.environment && equalities === state.equalities) return state;
  const { facts, origins, held, unpublished, releaseFence, acquirable } = state;
  return { environment, equalities, facts, origins, held, unpublished, releaseFence, acquirable };
}

export function joinOrigins(a: readonly number[], b: readonly number[]): readonly number[] | undefined {
  const joined = union(a, b);
  return joined.length <= MAX_ORIGINS ? joined : undefined;
}

export function readVariable(state: State, variable: number, type: ScalarType): Value {
  const value = valueIn(state.environment, variable);
  return value ? clamp(value, type) : anyValue(type);
}

export function valueOver(states: readonly State[], temp: Temp): Value {
  return states.reduce(
    (value, state) => joinValues(value, readVariable(state, tempVariable(temp.id), temp.type)),
    NOTHING,
  );
}

/** What a program is likely to test of a variable: which constant it is, or else that it is not zero. */
export function classOfVariable({ environment }: State, variable: number): string {
  const value = valueIn(environment, variable);
  if (!value) return '';
  const only = value.base === NO_BASE ? onlyValue(value.numbers) : undefined;
  return only !== undefined ? `${only}` : contains(value.numbers, 0n) ? '' : '+';
}

/** A value, and what it equals in terms of variables. */
export interface Measure {
  readonly value: Value;
  readonly form?: Linear | undefined;
  readonly copyOf?: number | undefined;
}

export function formOf({ form, value }: Measure): Linear {
  return form ?? ofExtent(extentOfValue(value));
}

export function setVariable(state: State, variable: number, { value, form, copyOf }: Measure, pack: Pack): State {
  const environment = assign(state.environment, variable, value, form, pack);
  return withEnvironment(state, environment, afterAssignment(state.equalities, variable, copyOf));
}

export function forgetVariables(state: State, variables: readonly number[]): State {
  const equalities = variables.reduce(withoutVariable, state.equalities);
  return withEnvironment(state, forget(state.environment, variables), equalities);
}

function includes(outer: State, inner: State): boolean {
  return (
    outer === inner ||
    (isSubset(outer.facts, inner.facts) &&
      holdsAll(inner.held, outer.held) &&
      includesEnvironment(outer.environment, inner.environment) &&
      refines(inner.origins, outer.origins, (wider, narrower) => isSubset(narrower, wider)) &&
      impliesEqualities(inner.equalities, outer.equalities) &&
      listsAll(outer.unpublished, inner.unpublished) &&
      isSubset(outer.acquirable, inner.acquirable) &&
      (outer.releaseFence === undefined || outer.releaseFence === inner.releaseFence))
  );
}

function join(a: State, b: State, pack: Pack): State {
  if (a === b) return a;
  return {
    environment: joinEnvironments(a.environment, b.environment, pack),
    equalities: joinEqualities(a.equalities, b.equalities),
    facts: intersection(a.facts, b.facts),
    origins: intersect(a.origins, b.origins, joinOrigins),
    held: joinHeld(a.held, b.held),
    unpublished: joinUnpublished(a.unpublished, b.unpublished),
    releaseFence: a.releaseFence === b.releaseFence ? a.releaseFence : undefined,
    acquirable: intersection(a.acquirable, b.acquirable),
  };
}

export function stateLattice(pack: Pack, widening: Widening): Lattice<State> {
  return {
    includes,
    join: (a, b) => join(a, b, pack),
    widen: (previous, joined, age) =>
      withEnvironment(
        joined,
        widenEnvironments(
          previous.environment,
          joined.environment,
          (before, after, variable) => widening.widen(before, after, variable, age),
          widening.isFinal(age),
        ),
      ),
    kindOf: (state) => (state.held.length === 0 ? '' : keyOfGuards(state.held)),
  };
}
