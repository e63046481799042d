import { INITIAL } from '../../concurrency/order/facts.js';
import { adoptSpace, type Environment, UNCONSTRAINED, withValue } from '../../domains/environment.js';
import { type IntMap, update } from '../../domains/int-map.js';
import { anyValue, joinValues, NOTHING } from '../../domains/value.js';
import type { Expression } from '../../ir/expression.js';
import type { Temp } from '../../ir/instruction.js';
import type { Step } from '../../program/graph.js';
import { union } from '../../support/collections.js';
import type { AnalysisContext } from '../solver/context.js';
import { BLANK, readVariable, type State, setVariable, updated } from '../state.js';
import { cellVariable, SHARED, tempVariable } from '../variables.js';
import { evaluate } from './evaluate.js';
import { acquires, releases } from './sources.js';

/** The cells that the slice reads, as the program starts. */
export function initialState(context: AnalysisContext): State {
  const { graph, memory } = context.model;
  const loads = [...context.slice].filter((node) => graph.nodes[node].step.kind === 'load');
  let environment = UNCONSTRAINED;
  let origins: IntMap<readonly number[]>;
  const fromStart = [INITIAL];
  for (const cell of new Set(loads.flatMap((node) => memory.footprintOf(node).cells))) {
    const { initial, shared, exact } = memory.cells[cell];
    const value = initial?.reduce((joined, part) => joinValues(joined, evaluate(part, BLANK, context)), NOTHING);
    environment = withValue(environment, cellVariable(memory, cell), value);
    if (shared && exact && (context.order || context.bound > 1)) origins = update(origins, cell, fromStart);
  }
  return updated(BLANK, { environment, origins });
}

export function withArguments(
  environment: Environment,
  parameters: readonly Temp[],
  values: readonly Expression[],
  state: State,
  context: AnalysisContext,
): Environment {
  return values.reduce(
    (result, value, index) => withValue(result, tempVariable(parameters[index].id), evaluate(value, state, context)),
    environment,
  );
}

/** A new thread has its parent's view of shared memory and its facts, and private memory as the program starts. */
export function startOf(state: State, step: Step & { kind: 'spawn' }, initial: State, context: AnalysisContext): State {
  const { procedures, threads } = context.model.graph;
  const { parameters } = procedures[threads[step.thread].procedure];
  const memory = adoptSpace(initial.environment, state.environment, SHARED);
  const environment = withArguments(memory, parameters, step.arguments, state, context);
  return updated(BLANK, { environment, facts: state.facts, origins: state.origins });
}

/** The thread that a join surely waits for: the handle names it alone, and it is started once. */
export function joinedThread(
  state: State,
  node: number,
  step: Step & { kind: 'join' },
  context: AnalysisContext,
): number | undefined {
  const { graph, memory } = context.model;
  const { base, numbers } = evaluate(step.handle, state, context);
  const thread = memory.joinedBy(node).find((candidate) => graph.threads[candidate].handle === base);
  const waits = thread !== undefined && !memory.mayCloseCycle(node, thread);
  return waits && numbers.length === 0 && context.flow.isSingle(thread) ? thread : undefined;
}

/** A join goes on from each way in which its thread may have ended. */
export function joinThread(
  state: State,
  node: number,
  step: Step & { kind: 'join' },
  context: AnalysisContext,
): State[] {
  const { procedures, threads } = context.model.graph;
  const { target } = step;
  const thread = joinedThread(state, node, step, context);
  if (thread === undefined)
    return [setVariable(state, tempVariable(target.id), { value: anyValue(target.type) }, context.pack)];

  const { exit, result } = procedures[threads[thread].procedure];
  return context.consult(node, context.unknownAt(exit)).flatMap((ended) => {
    const keepsFacts = context.order && context.bound > 1;
    const facts = keepsFacts
      ? context.extend(union(state.facts, ended.facts), context.synchronisation(node, exit))
      : state.facts;
    const value = result ? readVariable(ended, tempVariable(result.id), target.type) : anyValue(target.type);
    return facts ? setVariable(updated(state, { facts }), tempVariable(target.id), { value }, context.pack) : [];
  });
}

/** A `seq_cst` fence counts only as an acquire and a release. */
export function fence(
  state: State,
  node: number,
  { order }: Step & { kind: 'fence' },
  context: AnalysisContext,
): State {
  const acquired = acquires(order) ? state.acquirable : [];
  return updated(state, {
    facts: union(
      state.facts,
      acquired.map((release) => context.synchronisation(node, release)),
    ),
    acquirable: acquires(order) ? [] : state.acquirable,
    releaseFence: releases(order) ? node : state.releaseFence,
  });
}
