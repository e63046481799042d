import { ensure } from '../../../support/collections.js';
import { MAX_CALLERS, SEARCH_REACH } from '../../limits.js';
import type { GlobalInvariants } from '../../solver/global-invariants.js';

/** Stands for no value, where only the paths matter. */
export const NO_TEMP = -1;

export interface BackwardSearch {
  readonly temp: number;
  /** Whether the search ends at `node`, which comes just before one that it has passed. */
  endsAt(node: number): boolean;
  /** Where else to go on from, if it ends at `node`. */
  detourAt?(node: number): number | undefined;
  /** It ends at the calls of a procedure whose entry it reaches. The default is to go on. */
  readonly endsAtCallers?: boolean;
  readonly reach?: number;
}

export interface LiveRange {
  /** The nodes at which what the search looked for is live. */
  readonly passed: ReadonlySet<number>;
  readonly ends: readonly number[];
  /** The nodes that `endsAt` was asked about, nearest first. */
  readonly met: readonly number[];
  /** The calls that it came to from their callees. */
  readonly callers: readonly number[];
}

/** Searches backwards through a program, and gathers the nodes of a window from the ranges that are kept. */
export class LiveRanges {
  readonly live = new Map<number, Set<number>>();
  private passed = 0;

  constructor(
    private readonly invariants: GlobalInvariants,
    private readonly size: number,
  ) {}

  liveAt(node: number): Set<number> {
    return ensure(this.live, node, () => new Set());
  }

  keep({ passed, ends }: LiveRange, temp: number): void {
    for (const node of passed) this.liveAt(node).add(temp);
    for (const node of ends) this.liveAt(node);
  }

  /** Goes backwards from `start`, and from the entry of a procedure to its calls if they are few. */
  from(start: number, search: BackwardSearch): LiveRange {
    const { invariants } = this;
    const { nodes, procedures } = invariants.graph;
    const { temp, reach = SEARCH_REACH.one * this.size } = search;
    const passed = new Set([start]);
    const [ends, met, callers]: number[][] = [[], [], []];
    const goOnFrom = (node: number | undefined): void => {
      if (node === undefined || !invariants.mayRun(node)) return;
      if (temp === NO_TEMP || !this.live.get(node)?.has(temp)) passed.add(node);
    };
    for (const node of passed) {
      if (passed.size > reach || this.passed++ > SEARCH_REACH.all * this.size) break;
      const { procedure, step } = nodes[node];
      const calls = procedures[procedure].entry === node ? invariants.callsOf(procedure) : [];
      for (const call of calls.length <= MAX_CALLERS ? calls : []) {
        callers.push(call);
        if (search.endsAtCallers) ends.push(call);
        else goOnFrom(call);
      }
      for (const { from } of step.kind === 'catch' ? [] : invariants.edgesInto(node)) {
        const isEnd = search.endsAt(from);
        met.push(from);
        if (isEnd) ends.push(from);
        goOnFrom(isEnd ? search.detourAt?.(from) : from);
      }
    }
    return { passed, ends, met, callers };
  }
}
