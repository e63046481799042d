import { tempsIn } from '../../../ir/expression.js';
import { expressionsOf, targetOf } from '../../../program/graph.js';
import { ensure } from '../../../support/collections.js';
import { immediateDominators } from '../../../support/dominators.js';
import { MAX_TEST_NODES } from '../../limits.js';
import type { GlobalInvariants } from '../../solver/global-invariants.js';

/** A branch, with the nodes just before it that compute what it tests. */
export interface BranchTest {
  readonly temps: readonly number[];
  readonly loads: readonly number[];
  /** It tests what a library function has just returned, which tells nothing of the program's variables. */
  readonly isOfInput: boolean;
}

/** What the branches of a program test, and which of them guard a node. */
export class Conditions {
  private readonly tests = new Map<number, BranchTest>();
  private readonly dominators = new Map<number, ReadonlyMap<number, number>>();

  constructor(private readonly invariants: GlobalInvariants) {}

  testAt(branch: number): BranchTest {
    return ensure(this.tests, branch, () => this.findTest(branch));
  }

  tellsOfVariables(node: number): boolean {
    return this.invariants.graph.nodes[node].step.kind === 'branch' && !this.testAt(node).isOfInput;
  }

  /** The nearest branches of its procedure that must go one way for `node` to run, but for the exits of earlier loops. */
  guardsOf(node: number, count: number): number[] {
    const { invariants } = this;
    const dominators = this.dominatorsIn(invariants.graph.nodes[node].procedure);
    const guards: number[] = [];
    for (let below = node, above = dominators.get(node); above !== undefined && above !== below; ) {
      const isGuard = invariants.edgesInto(below).length === 1 && this.tellsOfVariables(above);
      if (isGuard && invariants.loopAround(above)?.members.has(node) !== false && guards.push(above) >= count) break;
      [below, above] = [above, dominators.get(above)];
    }
    return guards;
  }

  private dominatorsIn(procedure: number): ReadonlyMap<number, number> {
    const { invariants } = this;
    const { nodes, procedures } = invariants.graph;
    const predecessors = (node: number): number[] => invariants.edgesInto(node).map(({ from }) => from);
    const successors = (node: number): number[] => nodes[node].next.filter((next) => predecessors(next).includes(node));
    return ensure(this.dominators, procedure, () =>
      immediateDominators(procedures[procedure].entry, successors, predecessors),
    );
  }

  private findTest(branch: number): BranchTest {
    const { invariants } = this;
    const { nodes } = invariants.graph;
    const temps = expressionsOf(nodes[branch].step).flatMap(tempsIn);
    const loads: number[] = [];
    const inputs: number[] = [];
    for (let node = branch, left = MAX_TEST_NODES; left > 0 && invariants.edgesInto(node).length === 1; left--) {
      node = invariants.edgesInto(node)[0].from;
      const { step } = nodes[node];
      const target = targetOf(step);
      if (!target) break;
      if (!temps.includes(target.id)) continue;
      if (step.kind === 'assign') temps.push(...tempsIn(step.value));
      else if (step.kind === 'load') loads.push(node);
      else if (step.kind === 'input' && invariants.graph.tempNames[target.id] === '') inputs.push(target.id);
    }
    return { temps, loads, isOfInput: temps.every((temp) => inputs.includes(temp)) };
  }
}
