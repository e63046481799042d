import type { FunctionBody, Node } from '../../ir/unit.js';

/** Where the code at a label goes on. After a call, it first `overwrites` the temporary that gets the result. */
export interface Resumption {
  readonly index: number;
  readonly overwrites?: number | undefined;
}

/**
 * The places at which compiled code can be entered: the targets of jumps, both sides of each call, and wherever a
 * thread can pause. They are numbered without gaps, so that a `switch` on them is a table. The label after a call is one
 * more than that of the call.
 */
export class Labels {
  /** Label 0 receives the arguments, and this one follows it. */
  static readonly ENTERED = 1;
  private readonly resumptions: Resumption[] = [{ index: 0 }, { index: 0 }];
  private readonly labels = new Map<number, number>();
  private readonly calls = new Set<number>();
  /** The entry counts as one, for the sake of recursion. */
  private readonly loopHeads = new Set([0]);
  /** The nodes that some jump goes back over. */
  private readonly looped: Uint8Array;
  private readonly preemptible = new Set<number>();
  /** For the first node of each basic block, the number of its nodes. */
  private readonly lengths = new Map<number, number>();

  constructor({ nodes }: FunctionBody, isInlined: (node: Node) => boolean) {
    this.looped = new Uint8Array(nodes.length);
    const targets = new Set([0]);
    const leaders = new Set([0]);
    for (const [index, { next }] of nodes.entries()) {
      for (const [side, successor] of next.entries()) {
        if (side > 0 || successor !== index + 1) targets.add(successor);
        if (next.length > 1 || successor !== index + 1) leaders.add(successor);
        if (successor > index) continue;
        this.loopHeads.add(successor);
        this.looped.fill(1, successor, index + 1);
      }
    }
    let leader = 0;
    for (const [index, node] of nodes.entries()) {
      const { instruction, next } = node;
      if (leaders.has(index)) leader = index;
      this.lengths.set(leader, index - leader + 1);
      const isCall = instruction.kind === 'call' && !isInlined(node);
      if (isCall || targets.has(index) || ('access' in instruction && instruction.access.order !== 'plain'))
        this.add(index);
      if (!isCall) continue;
      this.calls.add(index);
      this.resumptions.push({ index: next[0], overwrites: instruction.target?.id });
    }
  }

  allowPreemption(node: number): void {
    this.preemptible.add(node);
    if (!this.labels.has(node)) this.add(node);
  }

  of(node: number): number | undefined {
    return this.labels.get(node);
  }

  /** The label after the call at `node`, unless that is done in line. */
  after(node: number): number | undefined {
    return this.calls.has(node) ? (this.labels.get(node) as number) + 1 : undefined;
  }

  nodeAt(label: number): Resumption {
    return this.resumptions[label];
  }

  resumedNodes(): number[] {
    return this.resumptions.map(({ index }) => index);
  }

  isLoopHead(node: number): boolean {
    return this.loopHeads.has(node);
  }

  isInLoop(node: number): boolean {
    return this.looped[node] === 1;
  }

  isPreemptible(node: number): boolean {
    return this.preemptible.has(node);
  }

  stepsFrom(node: number): number {
    return this.lengths.get(node) ?? 0;
  }

  private add(index: number): void {
    this.labels.set(index, this.resumptions.push({ index }) - 1);
  }
}
