import type { Expression } from '../../ir/expression.js';
import { tempsIn } from '../../ir/expression.js';
import type { ProgramModel } from '../../program/model.js';
import type { Dependence } from '../../slice/dependence.js';
import type { Slice } from '../../slice/slice.js';
import { collect, ensure } from '../../support/collections.js';
import { MAX_MEMBER_WRITERS } from '../limits.js';
import type { ThreadModularFixpoint } from '../solver/fixpoint.js';
import type { Ghosts } from '../solver/ghosts.js';
import { GlobalInvariants } from '../solver/global-invariants.js';
import type { ProcedureGraphs } from '../solver/procedure-graphs.js';
import { tempVariable } from '../variables.js';
import { Freshness } from './aliases/freshness.js';
import { StableMemory } from './aliases/stability.js';
import { ValueNumbering } from './aliases/value-numbering.js';
import { FocusPlanner } from './focus-planner.js';
import type { Layout, Member } from './layout.js';
import { ObjectTransfer } from './object-transfer.js';
import type { Variables } from './plan.js';
import type { Aliases } from './protection.js';
import { Protection } from './protection.js';
import { ReachedGraph } from './reached-graph.js';
import { SymbolicLocks } from './symbolic-locks.js';

/** The members that a slice reads, and the nodes that their invariants depend on: their writes and allocations. */
export function membersReadIn(
  slice: Slice,
  layout: Layout,
  { graph }: ProgramModel,
): { members: Member[]; roots: number[] } {
  const loaded = collect([...slice], (node) =>
    graph.nodes[node].step.kind === 'load' ? layout.memberAt(node) : undefined,
  );
  const members = [...new Set(loaded)].filter((member) => layout.writersOf(member).length <= MAX_MEMBER_WRITERS);
  const objects = new Set(members.flatMap(({ family }) => family.placements.map(({ object }) => object)));
  const allocations = graph.nodes.flatMap(({ step }, node) =>
    step.kind === 'allocate' && objects.has(step.object) ? node : [],
  );
  return { members, roots: [...allocations, ...members.flatMap((member) => layout.writersOf(member))] };
}

/**
 * Ghost variables for `members`, with which an analysis keeps an invariant for each kind of object. `fixpoint` is over
 * a slice that has their roots. Undefined if writes to each of them may race.
 */
export function objectGhosts(
  fixpoint: ThreadModularFixpoint,
  members: readonly Member[],
  layout: Layout,
  dependence: Dependence,
  graphs: ProcedureGraphs,
): Ghosts | undefined {
  if (members.length === 0) return undefined;
  const invariants = new GlobalInvariants(fixpoint.context, graphs, fixpoint.order);
  const graph = new ReachedGraph(invariants, graphs);
  const { parallelism } = invariants;
  const aliasesGiven = (known: Freshness | undefined): Aliases => {
    const stability = new StableMemory(graph, dependence, parallelism, known);
    const numbering = new ValueNumbering(graph, stability);
    return { stability, numbering, freshness: new Freshness(graph, layout, numbering) };
  };
  // A pointer that is set only in a fresh block is the same at each load, which a second round can use.
  const aliases = aliasesGiven(aliasesGiven(undefined).freshness);
  const locks = new SymbolicLocks(graph, aliases.numbering, fixpoint.order);
  const protection = new Protection(graph, layout, aliases, locks, parallelism, members);
  if (protection.groups.length === 0) return undefined;

  const links: number[][] = [];
  const known = new Map<Member, Map<number | undefined, number>>();
  const variables: Variables = (member, object) =>
    ensure(
      ensure(known, member, () => new Map()),
      object,
      () => {
        const others = object === undefined ? [] : [variables(member)];
        const variable = tempVariable(graph.model.graph.tempNames.length + links.length);
        links.push([variable, ...others]);
        return variable;
      },
    );
  const { plans } = new FocusPlanner(graph, layout, aliases, protection, variables);
  for (const group of protection.groups) for (const member of group.members) variables(member);

  const accesses = [...plans].flatMap(([node, { after }]) => {
    const step = graph.stepAt(node);
    const temps = step.kind === 'load' ? [step.target.id] : step.kind === 'store' ? tempsIn(step.value) : [];
    return collect(after, (action) =>
      action.kind === 'read' || action.kind === 'write' ? [action.variable, ...temps.map(tempVariable)] : undefined,
    );
  });
  const isComputed = (node: number): boolean => {
    const step = graph.stepAt(node);
    return step.kind === 'store' && isCalculation(step.value);
  };
  const tags = new Set(members.filter((member) => !layout.writersOf(member).some(isComputed)));
  return {
    links: [...links, ...accesses],
    instrument: (context) => new ObjectTransfer(context, plans, variables, tags),
  };
}

function isCalculation(value: Expression): boolean {
  return value.kind === 'convert'
    ? isCalculation(value.operand)
    : value.kind === 'arithmetic' || value.kind === 'offset';
}
