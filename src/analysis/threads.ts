import { INITIAL } from '../concurrency/order/facts.js';
import { adoptSpace, type Environment, UNCONSTRAINED, withValue } from '../domains/environment.js';
import { type IntMap, update } from '../domains/int-map.js';
import { anyValue, joinValues, NOTHING } from '../domains/value.js';
import type { Expression } from '../ir/expression.js';
import type { Temp } from '../ir/instruction.js';
import type { Step } from '../program/graph.js';
import { union } from '../support/collections.js';
import { evaluate } from './evaluate.js';
import type { Run } from './run.js';
import { acquires, releases } from './sources.js';
import { BLANK, readVariable, type State, setVariable, updated } from './state.js';
import { cellVariable, SHARED, tempVariable } from './variables.js';

/** The cells that the slice reads, as the program starts. */
export function initialState(run: Run): State {
  const { graph, memory } = run.model;
  const loads = [...run.slice].filter((node) => graph.nodes[node].step.kind === 'load');
  let environment = UNCONSTRAINED;
  let origins: IntMap<readonly number[]>;
  const fromStart = [INITIAL];
  for (const cell of new Set(loads.flatMap((node) => memory.footprintOf(node).cells))) {
    const { initial, shared, exact } = memory.cells[cell];
    const value = initial?.reduce((joined, part) => joinValues(joined, evaluate(part, BLANK, run)), NOTHING);
    environment = withValue(environment, cellVariable(memory, cell), value);
    if (shared && exact && (run.order || run.bound > 1)) origins = update(origins, cell, fromStart);
  }
  return updated(BLANK, { environment, origins });
}

export function withArguments(
  environment: Environment,
  parameters: readonly Temp[],
  values: readonly Expression[],
  state: State,
  run: Run,
): Environment {
  return values.reduce(
    (result, value, index) => withValue(result, tempVariable(parameters[index].id), evaluate(value, state, run)),
    environment,
  );
}

/** A new thread has its parent's view of shared memory and its facts, and private memory as the program starts. */
export function startOf(state: State, step: Step & { kind: 'spawn' }, initial: State, run: Run): State {
  const { procedures, threads } = run.model.graph;
  const { parameters } = procedures[threads[step.thread].procedure];
  const memory = adoptSpace(initial.environment, state.environment, SHARED);
  const environment = withArguments(memory, parameters, step.arguments, state, run);
  return updated(BLANK, { environment, facts: state.facts, origins: state.origins });
}

/** The thread that a join surely waits for: the handle names it alone, and it is started once. */
export function joinedThread(state: State, node: number, step: Step & { kind: 'join' }, run: Run): number | undefined {
  const { graph, memory } = run.model;
  const { base, numbers } = evaluate(step.handle, state, run);
  const thread = memory.joinedBy(node).find((candidate) => graph.threads[candidate].handle === base);
  const waits = thread !== undefined && !memory.mayCloseCycle(node, thread);
  return waits && numbers.length === 0 && run.flow.isSingle(thread) ? thread : undefined;
}

/** A join goes on from each way in which its thread may have ended. */
export function join(state: State, node: number, step: Step & { kind: 'join' }, run: Run): State[] {
  const { procedures, threads } = run.model.graph;
  const { target } = step;
  const thread = joinedThread(state, node, step, run);
  if (thread === undefined)
    return [setVariable(state, tempVariable(target.id), { value: anyValue(target.type) }, run.pack)];

  const { exit, result } = procedures[threads[thread].procedure];
  return run.consult(node, run.summaryAt(exit)).flatMap((ended) => {
    const keepsFacts = run.order && run.bound > 1;
    const facts = keepsFacts
      ? run.extend(union(state.facts, ended.facts), run.synchronisation(node, exit))
      : state.facts;
    const value = result ? readVariable(ended, tempVariable(result.id), target.type) : anyValue(target.type);
    return facts ? setVariable(updated(state, { facts }), tempVariable(target.id), { value }, run.pack) : [];
  });
}

/** A `seq_cst` fence counts only as an acquire and a release. */
export function fence(state: State, node: number, { order }: Step & { kind: 'fence' }, run: Run): State {
  const acquired = acquires(order) ? state.acquirable : [];
  return updated(state, {
    facts: union(
      state.facts,
      acquired.map((release) => run.synchronisation(node, release)),
    ),
    acquirable: acquires(order) ? [] : state.acquirable,
    releaseFence: releases(order) ? node : state.releaseFence,
  });
}
