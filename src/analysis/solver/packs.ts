import { indexOf, type Pack, spaceOf } from '../../domains/environment.js';
import { type Expression, tempsIn } from '../../ir/expression.js';
import type { Assertion } from '../../ir/unit.js';
import type { Dependence } from '../../slice/dependence.js';
import type { Slice } from '../../slice/slice.js';
import { append } from '../../support/collections.js';
import { MAX_FULLY_RELATED_NODES, MAX_PARTITIONED_NODES, RELATED_NEAR_ASSERTION } from '../limits.js';
import { cellVariable, SHARED, tempVariable } from '../variables.js';
import type { Ghosts } from './ghosts.js';

function numericVariables(expression: Expression): number[] {
  const isNullTest =
    expression.kind === 'comparison' && expression.left.type.kind === 'pointer' && expression.right.kind === 'constant';
  return isNullTest ? [] : tempsIn(expression).map(tempVariable);
}

/** The variables worth relating: those nearest to the assertions, by assignments, loads, stores and comparisons. */
export function packFor(
  dependence: Dependence,
  slice: Slice,
  assertions: readonly Assertion[],
  ghosts: readonly Ghosts[],
  isAffine: boolean,
): Pack {
  const { graph, memory } = dependence.model;
  const neighbours = new Map<number, number[]>();
  const link = ([first, ...others]: readonly number[]): void => {
    for (const other of others) {
      append(neighbours, first, other);
      append(neighbours, other, first);
    }
  };
  const ghostLinks = ghosts.flatMap(({ links }) => links);
  ghostLinks.forEach(link);
  const tested = new Map<number, number[]>();
  for (const node of slice) {
    const { step } = graph.nodes[node];
    const { cells } = memory.footprintOf(node);
    const accessed = cells.length <= 8 ? cells.map((cell) => cellVariable(memory, cell)) : [];
    if (step.kind === 'assign') link([tempVariable(step.target.id), ...numericVariables(step.value)]);
    if (step.kind === 'load') link([tempVariable(step.target.id), ...accessed]);
    if (step.kind === 'store' && accessed.length > 0) link([...accessed, ...numericVariables(step.value)]);
    if (step.kind === 'branch') {
      tested.set(node, numericVariables(step.condition));
      link(numericVariables(step.condition));
    }
  }

  const isSharedLocation = (variable: number): boolean =>
    spaceOf(variable) === SHARED && memory.cells[indexOf(variable)].exact;
  const pack = new Set(ghostLinks.flat());
  const addNear = (seeds: readonly number[], limit: number): void => {
    const near = new Set(seeds);
    for (const variable of near)
      for (const neighbour of neighbours.get(variable) ?? []) if (near.size < limit) near.add(neighbour);
    // In a large slice, relations within one thread are left to the local analysis.
    if (slice.size > MAX_PARTITIONED_NODES && [...near].filter(isSharedLocation).length < 2) return;
    for (const variable of near) pack.add(variable);
  };
  if (slice.size <= MAX_FULLY_RELATED_NODES) addNear([...[...tested.values()].flat(), ...pack], Infinity);
  else {
    const checks = assertions.flatMap((assertion) => dependence.assertionNodes.get(assertion) ?? []);
    for (const check of checks.filter((node) => graph.nodes[node].step.kind === 'check')) {
      addNear(
        dependence.conditionAt(check).flatMap((node) => tested.get(node) ?? []),
        slice.size > MAX_PARTITIONED_NODES ? RELATED_NEAR_ASSERTION.large : RELATED_NEAR_ASSERTION.medium,
      );
    }
  }
  return pack.size === 0 && slice.size > MAX_PARTITIONED_NODES
    ? undefined
    : { has: (variable) => pack.has(variable), isAffine };
}
