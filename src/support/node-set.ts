/** A set of the numbers below some bound, in the order in which they were added. Much faster than a `Set`. */
export class NodeSet implements Iterable<number> {
  private readonly members: number[] = [];
  /** One more than each member's position. */
  private readonly positions: Int32Array;

  constructor(bound: number, members: Iterable<number> = []) {
    this.positions = new Int32Array(bound);
    for (const member of members) this.add(member);
  }

  get size(): number {
    return this.members.length;
  }

  has(member: number): boolean {
    return this.positions[member] > 0;
  }

  /** Returns the member's position. */
  add(member: number): number {
    this.positions[member] ||= this.members.push(member);
    return this.positions[member] - 1;
  }

  /** Costs only as much as there are members, so one set can serve many searches. */
  clear(): void {
    for (const member of this.members) this.positions[member] = 0;
    this.members.length = 0;
  }

  /** -1 for what is no member. */
  positionOf(member: number): number {
    return this.positions[member] - 1;
  }

  at(position: number): number {
    return this.members[position];
  }

  /** Also yields the members that are added meanwhile. */
  [Symbol.iterator](): Iterator<number> {
    return this.members[Symbol.iterator]();
  }
}
