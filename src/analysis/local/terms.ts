import { meetValues } from '../../domains/value.js';
import { describeExpression, type Expression, operandsOf, walk } from '../../ir/expression.js';
import type { Temp } from '../../ir/instruction.js';
import { read, type Step } from '../../program/graph.js';
import { append, ensure } from '../../support/collections.js';
import { MAX_OPERANDS, TERM_NODES } from '../limits.js';
import { readVariable, type State } from '../state.js';
import { narrowVariable } from '../transfer/assume.js';
import { evaluate, type Setting } from '../transfer/evaluate.js';
import { tempVariable } from '../variables.js';
import type { LocalContext } from './context.js';
import { areEqual, assigned } from './symbolic-memory.js';
import type { Window } from './window/window.js';

/** A computation. Two with one `form` have the same value if their `operands` are equal. */
interface Computation {
  readonly form: string;
  readonly operands: readonly (Expression & { kind: 'temp' })[];
}

/** Keeps the `operands` that a form last had, and its `result` for them. */
interface Slot {
  readonly operands: readonly Temp[];
  readonly result: Temp;
}

/** An octagon follows these exactly, and a slot would only take room in it. */
function isOctagonal(expression: Expression): boolean {
  if (expression.kind === 'offset') return expression.index.kind === 'constant' && isOctagonal(expression.pointer);
  if (expression.kind !== 'arithmetic') return expression.kind === 'temp';
  const { operator, left, right, wraps } = expression;
  return (operator === '+' || operator === '-') && !wraps && left.kind === 'temp' && right.kind === 'constant';
}

function computationOf(expression: Expression): Computation | undefined {
  if (!['arithmetic', 'offset', 'difference'].includes(expression.kind) || isOctagonal(expression)) return undefined;
  const parts: string[] = [];
  const operands: (Expression & { kind: 'temp' })[] = [];
  let isFunctionOfOperands = true;
  walk(expression, (part) => {
    parts.push(describeExpression(part));
    if (part.kind === 'temp') operands.push(part);
    if (part.kind === 'unknown' || part.kind === 'address' || part.type.kind === 'float') isFunctionOfOperands = false;
  });
  return isFunctionOfOperands && operands.length > 0 && operands.length <= MAX_OPERANDS
    ? { form: parts.join(), operands }
    : undefined;
}

/** What a step tests or copies: the sides of a comparison, or a whole value. Each is without its conversions. */
function sidesOf(expression: Expression): Expression[] {
  const isAround = expression.kind === 'comparison' || expression.kind === 'convert';
  return isAround ? operandsOf(expression).flatMap(sidesOf) : [expression];
}

function withSides(expression: Expression, replace: (side: Expression) => Expression): Expression {
  if (expression.kind === 'convert') return { ...expression, operand: withSides(expression.operand, replace) };
  if (expression.kind !== 'comparison') return replace(expression);
  return { ...expression, left: withSides(expression.left, replace), right: withSides(expression.right, replace) };
}

/** The cases of a `switch` are a chain of these, which together may rule out its default. */
function isCase(step: Step): boolean {
  const test = step.kind === 'branch' ? step.condition : undefined;
  return test?.kind === 'comparison' && test.operator === '==' && test.right.kind === 'constant';
}

function valueOfStep(step: Step): Expression | undefined {
  return step.kind === 'branch' ? step.condition : 'value' in step ? step.value : undefined;
}

/**
 * Computations that a window tests and then repeats, as uninterpreted functions. `used + size > limit` says nothing of
 * the operands if the sum may wrap, but it does of the same sum later on.
 */
export class LocalTerms {
  /** The variables that are worth relating. */
  readonly results: number[] = [];
  private readonly sites = new Map<Expression, Computation & { readonly slot: Slot }>();
  private readonly slots = new Map<string, Slot[]>();

  constructor(window: Window, { invariants, paths }: LocalContext) {
    const { nodes, tempNames } = invariants.graph;
    const uses = new Map<string, (Computation & { side: Expression; isTested: boolean; matters: boolean })[]>();
    for (const [rank, node] of [...window.included].entries()) {
      const { step } = nodes[node];
      const value = valueOfStep(step);
      const [isTested, matters] = [step.kind === 'branch', rank < TERM_NODES || isCase(step)];
      for (const side of value ? sidesOf(value) : []) {
        const computation = computationOf(side);
        if (computation) append(uses, computation.form, { ...computation, side, isTested, matters });
      }
    }
    for (const [form, alike] of uses) {
      if (alike.length < 2 || !alike.some(({ isTested }) => isTested) || !alike.some(({ matters }) => matters))
        continue;
      // Each spelling has a slot of its own, so that `a + b` leaves `c + d` alone.
      const bySpelling = new Map<string, Slot>();
      for (const { side, operands } of alike) {
        const slot = ensure(bySpelling, operands.map(({ id }) => tempNames[id]).join(), () => ({
          operands: operands.map(({ type }) => paths.newTemp(type)),
          result: paths.newTemp(side.type),
        }));
        this.sites.set(side, { form, operands, slot });
      }
      this.slots.set(form, [...bySpelling.values()]);
      for (const { result } of bySpelling.values()) this.results.push(tempVariable(result.id));
    }
  }

  /** `expression` with a slot's result for each such computation, and `state` with those slots up to date. */
  named(state: State, expression: Expression, setting: Setting): readonly [State, Expression] {
    if (this.sites.size === 0 || !sidesOf(expression).some((side) => this.sites.has(side))) return [state, expression];
    let current = state;
    const inUse = new Set<Slot>();
    const replaced = withSides(expression, (side) => {
      const site = this.sites.get(side);
      if (!site) return side;
      const isCurrent = ({ operands }: Slot): boolean =>
        operands.every((operand, index) => areEqual(current, operand, site.operands[index]));
      const known = this.slots.get(site.form)?.find(isCurrent);
      if (!known && inUse.has(site.slot)) return side;
      const slot = known ?? site.slot;
      inUse.add(slot);
      current = known ? narrowed(current, slot, side, setting) : filled(current, slot, site, side, setting);
      return read(slot.result);
    });
    return [current, replaced];
  }
}

function filled(state: State, slot: Slot, { operands }: Computation, side: Expression, setting: Setting): State {
  const computed = assigned(state, slot.result, side, setting);
  return slot.operands.reduce((result, kept, index) => assigned(result, kept, operands[index], setting), computed);
}

/** More may be known of the operands by now. */
function narrowed(state: State, { result }: Slot, side: Expression, setting: Setting): State {
  const variable = tempVariable(result.id);
  const value = meetValues(readVariable(state, variable, result.type), evaluate(side, state, setting));
  return narrowVariable(state, variable, value) ?? state;
}
