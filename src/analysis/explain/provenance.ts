import { onlyValue } from '../../domains/ranges.js';
import { NO_BASE } from '../../domains/value.js';
import { walk } from '../../ir/expression.js';
import type { Assertion } from '../../ir/unit.js';
import { expressionsOf, targetOf } from '../../program/graph.js';
import type { Dependence, Group } from '../../slice/dependence.js';
import { NodeSet } from '../../support/node-set.js';
import { MAX_PROVENANCE_NODES, MAX_PROVENANCE_SEARCH } from '../limits.js';
import type { ThreadModularFixpoint } from '../solver/fixpoint.js';
import { valueOver } from '../state.js';
import { conditionNodes } from './ranges.js';

/** The failures of `assertion` that were reached. */
export function failuresOf({ context }: ThreadModularFixpoint, dependence: Dependence, assertion: Assertion): number[] {
  const { nodes } = context.model.graph;
  const isFailure = (node: number): boolean => nodes[node].step.kind === 'fail' && context.arrivals[node] !== undefined;
  return (dependence.assertionNodes.get(assertion) ?? []).filter(isFailure);
}

/** The branches of the first copy of `assertion` that may fail. For `assert(0)`, they are the tests that lead to it. */
function testsOf(fixpoint: ThreadModularFixpoint, dependence: Dependence, assertion: Assertion): number[] {
  const { model, slice } = fixpoint.context;
  const failures = failuresOf(fixpoint, dependence, assertion);
  const copies = conditionNodes(fixpoint, dependence, assertion);
  const condition = copies.find((copy) => copy.some((node) => failures.includes(node))) ?? [];
  const own = condition.filter((node) => model.graph.nodes[node].step.kind === 'branch');
  return own.length > 0
    ? own
    : failures.flatMap((node) => dependence.decidersOf(node)).filter((test) => slice.has(test));
}

/**
 * The nodes that the uncertain values in the condition of `assertion` come from, nearest first. It follows values and not addresses,
 * and stays out of other threads' stores, which are causes in themselves.
 */
export function provenanceOf(fixpoint: ThreadModularFixpoint, dependence: Dependence, assertion: Assertion): number[] {
  const { context } = fixpoint;
  const condition = testsOf(fixpoint, dependence, assertion);
  const { graph, memory } = context.model;
  const found = new Set(condition);
  const searched = new NodeSet(graph.nodes.length);
  const goBackFrom = (node: number): void => {
    const { thread } = graph.nodes[node];
    const earlier =
      node === context.flow.entryOf(thread) ? context.flow.spawnsOf(thread) : context.flow.predecessors(node);
    for (const before of earlier) searched.add(before);
  };
  const addReaching = (use: number, groups: readonly Group[], isFinal: (node: number) => boolean): void => {
    const definitions = new Set(groups.flatMap((group) => group.nodes));
    searched.clear();
    goBackFrom(use);
    for (let index = 0; index < searched.size && searched.size <= MAX_PROVENANCE_SEARCH; index++) {
      const node = searched.at(index);
      if (!context.arrivals[node]) continue;
      if (definitions.has(node) && context.slice.has(node)) found.add(node);
      if (!definitions.has(node) || !isFinal(node)) goBackFrom(node);
    }
  };

  for (const node of found) {
    if (found.size > MAX_PROVENANCE_NODES) break;
    const { step } = graph.nodes[node];
    if (step.kind === 'load') {
      const overwrites = (store: number): boolean =>
        graph.nodes[store].step.kind === 'store' && memory.footprintOf(store).targets.length === 1;
      for (const cell of memory.footprintOf(node).cells.slice(0, 4))
        addReaching(node, dependence.writersOf(cell), overwrites);
      continue;
    }
    if (step.kind === 'call' && targetOf(step)) found.add(graph.procedures[step.procedure].exit);
    for (const expression of step.kind === 'store'
      ? [step.value]
      : step.kind === 'clobber'
        ? []
        : expressionsOf(step)) {
      walk(expression, (part) => {
        if (part.kind !== 'temp') return;
        const { base, numbers } = valueOver(context.arrivals[node] ?? [], part);
        const isCertain = base === NO_BASE && onlyValue(numbers) !== undefined;
        // A temporary that the source does not name was loaded or computed on the way here.
        if (!isCertain || !graph.tempNames[part.id] || condition.includes(node))
          addReaching(node, dependence.definitionsOf(part.id), () => true);
      });
    }
  }
  return [...found];
}
