import { valueIn } from '../../domains/environment.js';
import { includesValue } from '../../domains/value.js';
import { type Expression, walk } from '../../ir/expression.js';
import { compare } from '../../program/expand/builder.js';
import { collect, concatMap, groupBy } from '../../support/collections.js';
import { MAX_CASES, MAX_SPLITS } from '../limits.js';
import { type Lattice, withoutIncluded } from '../solver/partitions.js';
import type { State } from '../state.js';
import { classOfVariable } from '../state.js';
import { assume } from '../transfer/assume.js';
import type { Setting } from '../transfer/evaluate.js';

/** The greatest value of a part of an expression that has so few that each is worth a case. */
function greatestOutcome(part: Expression): bigint | undefined {
  if (part.kind === 'comparison') return 1n;
  if (part.kind !== 'arithmetic' || part.right.kind !== 'constant') return undefined;
  const { value } = part.right;
  const greatest = part.operator === '&' ? value : part.operator === '%' && !part.type.signed ? value - 1n : 0n;
  return greatest > 0n && greatest < MAX_CASES ? greatest : undefined;
}

/** `state`, split by the truth values and small remainders that `expressions` compute with. */
export function splitBy(state: State, expressions: readonly Expression[], setting: Setting): readonly State[] {
  let cases: readonly State[] = [state];
  let splits = 0;
  const split = (part: Expression): void => {
    const greatest = greatestOutcome(part);
    if (greatest === undefined || splits++ >= MAX_SPLITS) return;
    const conditions = Array.from({ length: Number(greatest) + 1 }, (_, value) => compare(part, '==', BigInt(value)));
    cases = concatMap(cases, (before) => collect(conditions, (condition) => assume(before, condition, true, setting)));
  };
  for (const expression of expressions) walk(expression, split);
  return cases;
}

function keyOf(state: State, variables: readonly number[]): string {
  return variables.map((variable) => classOfVariable(state, variable)).join();
}

/** Those of `variables` that sort `states` into few enough cases. The one with the most classes is given up first. */
function telling(states: readonly State[], variables: readonly number[]): readonly number[] {
  const counts = new Map(
    variables.map((variable) => [variable, new Set(states.map((state) => classOfVariable(state, variable))).size]),
  );
  const kept = variables.toSorted((a, b) => (counts.get(a) ?? 0) - (counts.get(b) ?? 0));
  while (new Set(states.map((state) => keyOf(state, kept))).size > MAX_CASES) kept.pop();
  return kept;
}

/** Whether the join of two states holds next to nothing that neither does: they differ in just one of `variables`. */
function areNeighbours({ environment: a }: State, { environment: b }: State, variables: readonly number[]): boolean {
  if (a.relations !== b.relations) return false;
  let differences = 0;
  for (const variable of variables) {
    const [first, second] = [valueIn(a, variable), valueIn(b, variable)];
    const isSame =
      first === second || (first && second && includesValue(first, second) && includesValue(second, first));
    if (!isSame && ++differences > 1) return false;
  }
  return true;
}

function withNeighboursJoined(
  states: readonly State[],
  variables: readonly number[],
  lattice: Lattice<State>,
): State[] {
  const kept: State[] = [];
  for (const state of states) {
    const index = kept.findIndex((other) => areNeighbours(other, state, variables));
    if (index < 0) kept.push(state);
    else kept[index] = lattice.join(kept[index], state);
  }
  return kept;
}

/** A few states that cover `states`. Those that agree on the classes of `variables` are the first to merge. */
export function merged(
  states: readonly State[],
  variables: readonly number[],
  lattice: Lattice<State>,
): readonly State[] {
  const distinct =
    states.length <= 3 * MAX_CASES
      ? withoutIncluded(withNeighboursJoined(states, variables, lattice), lattice)
      : states;
  if (distinct.length <= MAX_CASES) return distinct;
  const kept = telling(distinct, variables);
  return [...groupBy(distinct, (state) => keyOf(state, kept)).values()].map((group) => group.reduce(lattice.join));
}

/** The cases at the head of a loop. They only grow, and the variables that tell them apart only get fewer. */
export class LoopCases {
  private cases = new Map<string, { readonly state: State; readonly age: number }>();
  widened = false;

  constructor(
    private variables: readonly number[],
    private readonly lattice: Lattice<State>,
  ) {}

  get states(): State[] {
    return [...this.cases.values()].map(({ state }) => state);
  }

  /** Takes in `incoming`, and tells whether that added anything. */
  absorb(incoming: readonly State[]): boolean {
    const { lattice, states } = this;
    const fresh = incoming.filter((state) => !states.some((known) => lattice.includes(known, state)));
    if (fresh.length === 0) return false;
    if (new Set([...this.cases.keys(), ...fresh.map((state) => keyOf(state, this.variables))]).size > MAX_CASES) {
      const kept = telling([...states, ...fresh], this.variables);
      this.variables = kept.length < this.variables.length ? kept : kept.slice(0, -1);
      this.cases = new Map();
      return this.absorb([...states, ...fresh]);
    }
    for (const [key, group] of groupBy(fresh, (state) => keyOf(state, this.variables))) {
      const known = this.cases.get(key);
      const joined = [...(known ? [known.state] : []), ...group].reduce(lattice.join);
      const widens = known !== undefined && known.age > 0;
      this.widened ||= widens;
      const state = widens ? lattice.widen(known.state, joined, known.age) : joined;
      this.cases.set(key, { state, age: known ? known.age + 1 : 0 });
    }
    return true;
  }
}
