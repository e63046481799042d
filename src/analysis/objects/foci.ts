import type { Guard } from '../../concurrency/locks.js';
import { collect, intersection, isSubset, union } from '../../support/collections.js';
import type { SymbolicValue } from './aliases/symbolic-values.js';
import type { Family, Member } from './layout.js';
import type { ObjectAction, Variables } from './plan.js';
import { forgetting } from './plan.js';
import type { MemberGroup } from './protection.js';

/** The one instance of a family whose members a thread has in variables. */
export interface Focus {
  readonly family: Family;
  readonly instance: SymbolicValue;
  /** No other thread has been able to write these since they were unfolded. */
  readonly members: readonly Member[];
  /** The groups that have been written, and whose invariants may not hold. All their members are in focus. */
  readonly dirty: readonly MemberGroup[];
  /** The locks that those writes were made under, which other threads rely on. */
  readonly guards: readonly Guard[];
}

export type Foci = readonly Focus[];

export function holdsGuards(held: readonly Guard[], guards: readonly Guard[]): boolean {
  return guards.every((guard) =>
    held.some(({ lock, exclusive }) => lock === guard.lock && exclusive === guard.exclusive),
  );
}

export function withGuards(a: readonly Guard[], b: readonly Guard[]): readonly Guard[] {
  return holdsGuards(a, b) ? a : [...a, ...b.filter((guard) => !holdsGuards(a, [guard]))];
}

export function mergeFoci(known: Foci, incoming: Foci): Foci {
  const merged = collect(known, (focus) => {
    const other = incoming.find(({ family, instance }) => family === focus.family && instance === focus.instance);
    if (!other) return undefined;
    const members = intersection(focus.members, other.members);
    const dirty = union(focus.dirty, other.dirty).filter((group) => isSubset(group.members, members));
    const guards = withGuards(focus.guards, other.guards);
    const isSame = members === focus.members && guards === focus.guards && isSubset(dirty, focus.dirty);
    return isSame ? focus : { ...focus, members, dirty, guards };
  });
  return isSubset(known, merged) ? known : merged;
}

/** The foci of a thread as one node changes them, and the actions that do so. */
export class FocusChanges {
  private actions: ObjectAction[] = [];

  constructor(
    public foci: Foci,
    private readonly variables: Variables,
  ) {}

  add(actions: readonly ObjectAction[]): void {
    this.actions.push(...actions);
  }

  /** The actions since the last call. */
  take(): ObjectAction[] {
    return this.actions.splice(0);
  }

  of(family: Family): Focus | undefined {
    return this.foci.find((focus) => focus.family === family);
  }

  put(focus: Focus): void {
    this.foci = [...this.foci.filter(({ family }) => family !== focus.family), focus];
  }

  /** Folds all dirty groups but `dirty`, and forgets all members but `members`. */
  shrink(focus: Focus, members: readonly Member[], dirty: readonly MemberGroup[] = []): void {
    const kept = intersection(focus.dirty, dirty).filter((group) => isSubset(group.members, members));
    for (const group of focus.dirty) if (!kept.includes(group)) this.actions.push({ kind: 'fold', group });
    for (const member of focus.members)
      if (!members.includes(member)) this.actions.push(forgetting(this.variables(member)));
    if (members.length === 0) this.foci = this.foci.filter((other) => other !== focus);
    else this.put({ ...focus, members, dirty: kept, guards: kept.length > 0 ? focus.guards : [] });
  }

  close(family: Family): void {
    const focus = this.of(family);
    if (focus) this.shrink(focus, []);
  }
}
