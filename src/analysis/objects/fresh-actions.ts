import { constant } from '../../ir/expression.js';
import { initialValues } from '../../program/memory/initial-values.js';
import type { AccessPattern } from '../../program/memory/region.js';
import { encloses, overlaps, regionAt } from '../../program/memory/region.js';
import { collect, groupBy } from '../../support/collections.js';
import type { FreshBlock } from './aliases/freshness.js';
import type { Family, Member, Placement } from './layout.js';
import { isAt, type Layout } from './layout.js';
import type { ObjectAction, Variables } from './plan.js';
import { forgetting } from './plan.js';
import type { Aliases, MemberGroup, Protection } from './protection.js';
import type { ReachedGraph } from './reached-graph.js';

/** The actions that create instances, and that follow the members of a block exactly until it is published. */
export class FreshActions {
  private readonly allocated: ReadonlySet<number>;
  private readonly groups: ReadonlyMap<Family, readonly MemberGroup[]>;

  constructor(
    private readonly graph: ReachedGraph,
    private readonly layout: Layout,
    private readonly aliases: Aliases,
    private readonly protection: Protection,
    private readonly variables: Variables,
  ) {
    this.allocated = new Set(
      collect(graph.model.graph.nodes, ({ step }) => (step.kind === 'allocate' ? step.object : undefined)),
    );
    this.groups = groupBy(protection.groups, (group) => group.family);
  }

  /** For the instances that `node` creates. Those of statics and locals count as created when the program starts. */
  creating(node: number): ObjectAction[] {
    const { graph, flow } = this.graph.model;
    const { step } = graph.nodes[node];
    if (step.kind !== 'allocate' && node !== flow.entryOf(0)) return [];
    const fresh = step.kind === 'allocate' && this.aliases.freshness.follows(step.object) ? step.object : undefined;
    const isCreated = ({ object }: Placement): boolean =>
      step.kind === 'allocate' ? object === step.object : !this.allocated.has(object);

    const actions: ObjectAction[] = [];
    for (const group of this.protection.groups) {
      if (fresh !== undefined && group.family === this.layout.familyOfBlocks(fresh)) continue;
      for (const placement of group.family.placements.filter(isCreated))
        actions.push({ kind: 'create', group, placement });
    }
    if (fresh === undefined) return actions;
    for (const member of this.membersOf(fresh)) {
      const values = initialValues(graph.objects[fresh], regionOfMember(member), member.type);
      actions.push({ kind: 'set', variable: this.variables(member, fresh), values });
    }
    return actions;
  }

  /** For an access to the fresh block of `object`. */
  accessing(node: number, { object, address: start }: FreshBlock): ObjectAction[] {
    const step = this.graph.stepAt(node);
    const address = this.aliases.numbering.addressAt(node);
    const offset = address?.base === start.base ? address.offset : undefined;
    const { targets, reachesWorld } = this.graph.model.memory.footprintOf(node);
    const written = targets.find((target) => target.object === object)?.region;
    const zeroed =
      step.kind === 'clobber' && step.zeroes && !step.size && step.bytes !== undefined && offset !== undefined
        ? regionAt(offset, 0, 8 * step.bytes)
        : undefined;

    return collect(this.membersOf(object), (member): ObjectAction | undefined => {
      const [variable, region] = [this.variables(member, object), regionOfMember(member)];
      if ('access' in step && offset !== undefined && isAt(member, offset, step.access))
        return { kind: step.kind === 'load' ? 'read' : 'write', variable };
      if (step.kind === 'load' || !(written ? overlaps(written, region) : reachesWorld)) return undefined;
      return {
        kind: 'set',
        variable,
        values: zeroed && encloses(zeroed, region) ? [constant(member.type, 0n)] : undefined,
      };
    });
  }

  folding({ object }: FreshBlock): ObjectAction[] {
    return this.groupsOf(object).map((group) => ({ kind: 'fold', group, object }));
  }

  dropping({ object }: FreshBlock): ObjectAction[] {
    return this.membersOf(object).map((member) => forgetting(this.variables(member, object)));
  }

  /** The members that are followed in the blocks of `object`. Histories come first, so that a load ends up tied to the member itself. */
  membersOf(object: number): Member[] {
    const groups = this.groupsOf(object).toSorted((a, b) => Number(b.isHistory) - Number(a.isHistory));
    return [...new Set(groups.flatMap(({ members }) => members))];
  }

  private groupsOf(object: number): readonly MemberGroup[] {
    const family = this.layout.familyOfBlocks(object);
    return (family && this.groups.get(family)) ?? [];
  }
}

function regionOfMember({ offset, bit, type }: Member): AccessPattern {
  return regionAt(offset, bit, type.bits);
}
