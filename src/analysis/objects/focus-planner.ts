import { append, groupBy, union } from '../../support/collections.js';
import type { FreshBlock } from './aliases/freshness.js';
import type { Foci } from './foci.js';
import { FocusChanges, holdsGuards, mergeFoci, withGuards } from './foci.js';
import { FreshActions } from './fresh-actions.js';
import type { Family, Member } from './layout.js';
import { hasArrayIn, type Layout } from './layout.js';
import type { NodePlan, ObjectAction, Variables } from './plan.js';
import { forgetting } from './plan.js';
import type { Aliases, Protection } from './protection.js';
import { Dataflow, type ReachedGraph } from './reached-graph.js';

/**
 * Decides where instances come into focus and where they are folded back. The invariant of a group covers every
 * published instance that no thread has dirty. A thread folds before it turns to an instance that may be another, and
 * before it gives up a lock or an order that kept other threads away.
 */
export class FocusPlanner {
  readonly plans = new Map<number, NodePlan>();
  private readonly fresh: FreshActions;
  /** The members that each node may write other than as those members. */
  private readonly overwritten = new Map<number, Member[]>();
  private readonly users = new Map<Family, ReadonlySet<number>>();
  private readonly releasing: ReadonlySet<number>;

  constructor(
    private readonly graph: ReachedGraph,
    private readonly layout: Layout,
    private readonly aliases: Aliases,
    private readonly protection: Protection,
    private readonly variables: Variables,
  ) {
    this.fresh = new FreshActions(graph, layout, aliases, protection, variables);
    this.releasing = graph.proceduresWith('unlock', 'spawn', 'throw');
    const uses = groupBy(graph.nodes, (node) => this.followedAt(node)?.family);
    for (const member of protection.members) {
      for (const node of protection.writersOf(member).filter((writer) => layout.memberAt(writer) !== member)) {
        append(this.overwritten, node, member);
        append(uses, member.family, node);
      }
    }
    for (const [family, nodes] of uses) if (family) this.users.set(family, graph.invariants.proceduresAround(nodes));

    const dataflow = new Dataflow(graph, mergeFoci);
    for (const node of graph.nodes) if (graph.isEntry(node)) dataflow.deliver(node, []);
    dataflow.solve((node, foci) => {
      const leaving = this.visit(node, foci).foci;
      for (const [, next] of graph.successorsOf(node))
        dataflow.deliver(
          next,
          leaving.filter(({ instance }) => aliases.numbering.isValidAt(instance, next)),
        );
    });
    for (const node of graph.nodes) {
      const { before, after, foci } = this.visit(node, dataflow.at(node) ?? []);
      const onEdges: ObjectAction[][] = [];
      for (const [edge, next] of graph.successorsOf(node)) {
        const actions = this.onEdge(node, edge, next, foci, dataflow.at(next) ?? []);
        if (actions.length > 0) onEdges[edge] = actions;
      }
      if (before.length + after.length + onEdges.length > 0) this.plans.set(node, { before, after, onEdges });
    }
  }

  /** The member that `node` accesses in an instance that is not fresh, if it is followed. */
  private followedAt(node: number): Member | undefined {
    const member = this.graph.invariants.context.slice.has(node) ? this.layout.memberAt(node) : undefined;
    if (!member || !(this.protection.groupOf(member) ?? this.protection.historyOf(member))) return undefined;
    const block = this.aliases.freshness.blockAt(node);
    return block && !hasArrayIn(member.family, block.object) ? undefined : member;
  }

  private visit(node: number, arriving: Foci): { before: ObjectAction[]; after: ObjectAction[]; foci: Foci } {
    const { fresh, protection } = this;
    const { freshness } = this.aliases;
    const changes = new FocusChanges(arriving, this.variables);
    for (const block of freshness.publishedBefore(node)) this.publish(node, block, changes);
    this.foldBefore(node, changes);
    const access = this.focusOn(node, changes);
    const before = changes.take();

    const block = freshness.blockAt(node);
    changes.add([
      ...access,
      ...this.throughHistory(node, access.length > 0),
      ...(block ? fresh.accessing(node, block) : []),
      ...fresh.creating(node),
    ]);
    for (const member of this.overwritten.get(node) ?? []) {
      const group = protection.groupOf(member);
      const history = protection.historyOf(member);
      if (group) changes.close(member.family);
      if (group) changes.add([{ kind: 'havoc', group, member }]);
      if (history) changes.add([{ kind: 'havoc', group: history, member: history.members[0] }]);
    }
    const { kind } = this.graph.stepAt(node);
    if (kind === 'unlock' || kind === 'spawn')
      for (const [, next] of this.graph.successorsOf(node)) this.keepStable(next, changes);
    return { before, after: changes.take(), foci: changes.foci };
  }

  /** A block that has just been published stays in focus, if nothing else is. */
  private publish(node: number, block: FreshBlock, changes: FocusChanges): void {
    const { object, address: instance } = block;
    const grouped = this.fresh.membersOf(object).filter((member) => this.protection.groupOf(member));
    const members = this.protection.stableAt(node, instance, grouped);
    changes.add(this.fresh.folding(block));
    if (members.length > 0 && !changes.of(members[0].family)) {
      changes.add([{ kind: 'move', members, object }]);
      changes.put({ family: members[0].family, instance, members, dirty: [], guards: [] });
    }
    changes.add(this.fresh.dropping(block));
  }

  /** For the steps after which other code runs, which sees the invariants and not the focus. */
  private foldBefore(node: number, changes: FocusChanges): void {
    const step = this.graph.stepAt(node);
    for (const focus of changes.foci) {
      const isUsed = step.kind === 'call' && this.users.get(focus.family)?.has(step.procedure);
      if (step.kind === 'end' || step.kind === 'throw') changes.shrink(focus, []);
      else if (step.kind === 'spawn') changes.shrink(focus, focus.members);
      else if (isUsed || (step.kind === 'call' && this.releasing.has(step.procedure)))
        changes.shrink(
          focus,
          focus.members.filter((member) => this.protection.isConstant(member)),
        );
    }
  }

  private keepStable(node: number, changes: FocusChanges): void {
    const { protection } = this;
    for (const focus of changes.foci) {
      const isGuarded = holdsGuards(protection.guardsAt(node, focus.instance), focus.guards);
      changes.shrink(focus, protection.stableAt(node, focus.instance, focus.members), isGuarded ? focus.dirty : []);
    }
  }

  /** Brings into focus what `node` accesses, and returns the access itself. */
  private focusOn(node: number, changes: FocusChanges): ObjectAction[] {
    const { protection } = this;
    const member = this.followedAt(node);
    const [group, instance] = member ? [protection.groupOf(member), protection.instanceAt(node, member)] : [];
    if (!member || !group || !instance) return [];
    const { family } = member;
    const isStore = this.graph.stepAt(node).kind === 'store';
    // A write keeps out the writes to all of its group: that is what makes it a group.
    const stable = isStore ? group.members : protection.stableAt(node, instance, group.members);
    if (!stable.includes(member)) return [];

    if (changes.of(family)?.instance !== instance) changes.close(family);
    const focus = changes.of(family) ?? { family, instance, members: [], dirty: [], guards: [] };
    const added = stable.filter((each) => !focus.members.includes(each));
    if (added.length > 0)
      changes.add([
        ...added.map((each) => forgetting(this.variables(each))),
        { kind: 'unfold', group, members: stable },
      ]);
    changes.put({
      ...focus,
      members: union(focus.members, stable),
      dirty: isStore ? union(focus.dirty, [group]) : focus.dirty,
      guards: isStore ? withGuards(focus.guards, protection.guardsAt(node, instance)) : focus.guards,
    });
    return [{ kind: isStore ? 'write' : 'read', variable: this.variables(member) }];
  }

  /** Every store adds to a member's history, and a load that is not `inFocus` draws on it. */
  private throughHistory(node: number, inFocus: boolean): ObjectAction[] {
    const member = this.followedAt(node);
    const group = member && this.protection.historyOf(member);
    if (!group) return [];
    const variable = this.variables(group.members[0]);
    if (this.graph.stepAt(node).kind === 'store')
      return [{ kind: 'write', variable }, { kind: 'fold', group }, forgetting(variable)];
    if (inFocus) return [];
    return [
      forgetting(variable),
      { kind: 'unfold', group, members: group.members },
      { kind: 'read', variable },
      forgetting(variable),
    ];
  }

  private onEdge(node: number, edge: number, next: number, leaving: Foci, arriving: Foci): ObjectAction[] {
    const changes = new FocusChanges(leaving, this.variables);
    const { published, lost } = this.aliases.freshness.departuresOn(node, edge, next);
    changes.add(published.flatMap((block) => this.fresh.folding(block)));
    changes.add([...published, ...lost].flatMap((block) => this.fresh.dropping(block)));
    for (const focus of leaving) {
      const kept = arriving.find(({ family }) => family === focus.family);
      changes.shrink(focus, kept?.members ?? [], kept?.dirty);
    }
    return changes.take();
  }
}
