import { rangeOfType } from '../../domains/arithmetic.js';
import { contains, describe, includes, ZERO } from '../../domains/ranges.js';
import { asNumbers, isNothing, joinValues, meetValues, NOTHING, type Value } from '../../domains/value.js';
import { walk } from '../../ir/expression.js';
import type { Temp } from '../../ir/instruction.js';
import type { ScalarType } from '../../ir/scalar.js';
import type { Assertion } from '../../ir/unit.js';
import { expressionsOf, type Graph } from '../../program/graph.js';
import type { Dependence } from '../../slice/dependence.js';
import type { ValueRange } from '../../verdicts/reason.js';
import type { ThreadModularFixpoint } from '../solver/fixpoint.js';
import type { Arrivals } from '../solver/results.js';
import { type State, valueOver } from '../state.js';

export function describeValue(value: Value, type: ScalarType, { objects }: Graph): string {
  if (type.kind !== 'pointer') {
    const numbers = asNumbers(value, type);
    return includes(numbers, rangeOfType(type)) && type.kind !== 'boolean' ? 'any value' : describe(numbers);
  }
  const mayBeNull = contains(value.numbers, 0n);
  const isKnown = includes(ZERO, value.numbers);
  if (isKnown && value.base >= 0) return `${mayBeNull ? 'NULL or ' : ''}a pointer into ${objects[value.base].name}`;
  if (includes(ZERO, asNumbers(value, type))) return 'NULL';
  return mayBeNull ? 'any pointer' : 'any pointer but NULL';
}

/** The states just after a load, which changes nothing outside them. */
export function afterLoad({ context, transfer }: ThreadModularFixpoint, node: number): State[] {
  const { step } = context.model.graph.nodes[node];
  return step.kind === 'load'
    ? (context.arrivals[node] ?? []).flatMap((state) => transfer.loads.transfer(state, node, step))
    : [];
}

/** The nodes that evaluate the condition of `assertion`, in each of its copies that runs. */
export function conditionNodes(
  { context }: ThreadModularFixpoint,
  dependence: Dependence,
  assertion: Assertion,
): number[][] {
  const checks = (dependence.assertionNodes.get(assertion) ?? []).filter(
    (node) => context.model.graph.nodes[node].step.kind === 'check',
  );
  const isAnalysed = (node: number): boolean => context.arrivals[node] !== undefined && context.slice.has(node);
  return checks.filter(isAnalysed).map((check) => dependence.conditionAt(check).filter(isAnalysed));
}

/** The values that the variables of a condition may have when it is evaluated. The states of a `local` analysis narrow them. */
export function rangesAt(
  fixpoint: ThreadModularFixpoint,
  dependence: Dependence,
  assertion: Assertion,
  local: Arrivals = new Map(),
): ValueRange[] {
  const { context } = fixpoint;
  const { graph } = context.model;
  const found = new Map<string, { value: Value; type: ScalarType }>();
  const add = (name: string, value: Value, type: ScalarType): void => {
    if (!name || isNothing(value) || type.kind === 'float' || !assertion.condition.includes(name)) return;
    found.set(name, { value: joinValues(found.get(name)?.value ?? NOTHING, value), type });
  };
  const valueAt = (node: number, states: readonly State[], temp: Temp): Value => {
    const others = local.get(node) ?? context.arrivals[node];
    return others ? meetValues(valueOver(states, temp), valueOver(others, temp)) : valueOver(states, temp);
  };
  for (const node of conditionNodes(fixpoint, dependence, assertion).flat()) {
    const { step, next } = graph.nodes[node];
    if (step.kind === 'load')
      add(step.access.text, valueAt(next[0], afterLoad(fixpoint, node), step.target), step.target.type);
    for (const expression of expressionsOf(step)) {
      walk(expression, (part) => {
        if (part.kind === 'temp')
          add(graph.tempNames[part.id], valueAt(node, context.arrivals[node] ?? [], part), part.type);
      });
    }
  }
  return [...found].map(([name, { value, type }]) => ({ name, values: describeValue(value, type, graph) }));
}
