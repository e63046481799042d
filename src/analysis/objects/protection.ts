import type { Guard } from '../../concurrency/locks.js';
import { areExclusive } from '../../concurrency/locks.js';
import type { Parallelism } from '../../concurrency/parallelism.js';
import { collect, ensure, groupBy, union } from '../../support/collections.js';
import type { Freshness } from './aliases/freshness.js';
import type { StableMemory } from './aliases/stability.js';
import type { SymbolicValue } from './aliases/symbolic-values.js';
import type { ValueNumbering } from './aliases/value-numbering.js';
import type { Family, Member } from './layout.js';
import { hasArrayIn, type Layout } from './layout.js';
import type { ReachedGraph } from './reached-graph.js';
import type { SymbolicLocks } from './symbolic-locks.js';

/** Members that no two threads write at once in one instance, so that an invariant can relate them. */
export interface MemberGroup {
  readonly family: Family;
  /** With those of the family that are written only before publication, which all its groups have. */
  readonly members: readonly Member[];
  /** It is instead a copy of one member, for loads that may race: all the values that it ever has once published. */
  readonly isHistory: boolean;
}

/** A write that other threads may see, and the locks that it holds, as seen from the instance that it writes. */
interface GuardedWrite {
  readonly node: number;
  readonly guards: readonly Guard[];
}

export interface Aliases {
  readonly numbering: ValueNumbering;
  readonly stability: StableMemory;
  readonly freshness: Freshness;
}

/** Tells when no other thread can be writing a member of an instance. */
export class Protection {
  readonly groups: MemberGroup[] = [];
  private readonly writes = new Map<Member, readonly GuardedWrite[]>();
  private readonly homes = new Map<Member, MemberGroup>();
  private readonly histories = new Map<Member, MemberGroup>();
  private readonly relativeLocks = new Map<string, number>();

  constructor(
    private readonly graph: ReachedGraph,
    private readonly layout: Layout,
    private readonly aliases: Aliases,
    private readonly locks: SymbolicLocks,
    private readonly parallelism: Parallelism,
    wanted: Iterable<Member>,
  ) {
    for (const [family, members] of groupBy(wanted, (member) => member.family)) {
      for (const member of members) this.writes.set(member, this.findWrites(member));
      const constants = members.filter((member) => this.isConstant(member));
      const sets: Member[][] = [];
      for (const member of members.filter((each) => !this.isConstant(each) && this.areApart(each, each))) {
        const set = sets.find((others) => others.every((other) => this.areApart(member, other)));
        if (set) set.push(member);
        else sets.push([member]);
      }
      for (const own of [constants, ...sets].filter((set) => set.length > 0)) {
        const group = { family, members: union(own, constants), isHistory: false };
        this.groups.push(group);
        for (const member of own) this.homes.set(member, group);
      }
      for (const member of members.filter((each) => this.needsHistory(each))) {
        const history = { family, members: [{ ...member }], isHistory: true };
        this.groups.push(history);
        this.histories.set(member, history);
      }
    }
  }

  /** Undefined if writes to `member` may race. */
  groupOf(member: Member): MemberGroup | undefined {
    return this.homes.get(member);
  }

  historyOf(member: Member): MemberGroup | undefined {
    return this.histories.get(member);
  }

  /** The members that have an invariant or a history. */
  get members(): Member[] {
    return [...new Set([...this.homes.keys(), ...this.histories.keys()])];
  }

  /** Whether `member` is written only in fresh blocks. */
  isConstant(member: Member): boolean {
    return this.writersOf(member).length === 0;
  }

  /** The nodes that may write `member` in an instance that is not fresh. */
  writersOf(member: Member): number[] {
    return (this.writes.get(member) ?? []).map(({ node }) => node);
  }

  /** The start of the instance whose member `node` accesses. */
  instanceAt(node: number, member: Member): SymbolicValue | undefined {
    const { numbering } = this.aliases;
    const address = this.layout.memberAt(node) === member ? numbering.addressAt(node) : undefined;
    return address && numbering.values.moved(address, -member.offset);
  }

  /** Those of `members` that no other thread can write in `instance` while this one is at `node`. */
  stableAt(node: number, instance: SymbolicValue, members: readonly Member[]): Member[] {
    const guards = this.guardsAt(node, instance);
    return members.filter((member) => this.keepsOut({ node, guards }, member));
  }

  /**
   * The locks held at `node`. One is named by its distance from `instance`, or from a pointer in it that never changes,
   * so two accesses to one instance that hold a lock of the same name hold the same lock. Having allocated the instance
   * counts as a lock too, since only one thread has.
   */
  guardsAt(node: number, instance: SymbolicValue | undefined): Guard[] {
    const named = (name: string): number => ensure(this.relativeLocks, name, () => -1 - this.relativeLocks.size);
    const guards = collect(this.locks.heldAt(node), ({ lock, address, exclusive }) => {
      if (lock !== undefined) return { lock, exclusive };
      if (!address || !instance) return undefined;
      if (address.base === instance.base) return { lock: named(`${address.offset - instance.offset}`), exclusive };
      const { origin } = address.base;
      if (origin?.address?.base !== instance.base || !this.aliases.stability.isFinalAt(origin.node)) return undefined;
      return { lock: named(`${origin.address.offset - instance.offset} ${address.offset}`), exclusive };
    });
    const origin = instance?.base.origin;
    const isOwn = origin !== undefined && this.graph.stepAt(origin.node).kind === 'allocate';
    return isOwn ? [...guards, { lock: named('allocated'), exclusive: true }] : guards;
  }

  /** Cells keep a history too, but not of a block that starts out with any value. */
  private needsHistory(member: Member): boolean {
    const { objects } = this.graph.model.graph;
    const startsUnknown = member.family.placements.some(
      ({ object }) => !objects[object].initial && this.aliases.freshness.follows(object),
    );
    return startsUnknown && !this.isConstant(member) && this.writersOf(member).every((node) => this.graph.has(node));
  }

  private keepsOut({ node, guards }: GuardedWrite, member: Member): boolean {
    const { sharing } = this.graph.model.memory;
    if (!member.family.placements.some(({ object }) => sharing[object].shared)) return true;
    return (this.writes.get(member) ?? []).every(
      (write) => areExclusive(write.guards, guards) || !this.parallelism.mayRunAmong(write.node, [node]),
    );
  }

  private areApart(a: Member, b: Member): boolean {
    const isCovered = ({ node }: GuardedWrite): boolean => this.graph.has(node);
    return (this.writes.get(a) ?? []).every((write) => isCovered(write) && this.keepsOut(write, b));
  }

  private findWrites(member: Member): GuardedWrite[] {
    return collect(this.layout.writersOf(member), (node) => {
      const fresh = this.aliases.freshness.blockAt(node);
      if (!this.graph.invariants.mayRun(node) || (fresh && !hasArrayIn(member.family, fresh.object))) return undefined;
      return { node, guards: this.guardsAt(node, this.instanceAt(node, member)) };
    });
  }
}
