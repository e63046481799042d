import { ensure } from '../../support/collections.js';
import type { Survey } from './survey.js';

/** How many nodes one search may pass, and all of them, for each node that the window may evaluate. */
const REACH = { one: 20, all: 80 };
const MAX_CALLERS = 4;

/** Stands for no value, where only the paths matter. */
export const NO_TEMP = -1;

/** Says of a node before one that a search has reached whether to go past it. It may name others to go on from. */
type GoesOn = (node: number, goOnFrom: (node: number) => void) => boolean;

export interface Search {
  readonly temp: number;
  readonly goesOn: GoesOn;
  /** The same at a call, when the search has come to the entry of the callee. The default is to go on. */
  readonly goesUp?: GoesOn;
  readonly reach?: number;
}

/** The nodes at which what a search looked for is live, and those at which it stopped. */
export interface Trail {
  readonly passed: ReadonlySet<number>;
  readonly ends: readonly number[];
}

/** Searches backwards through a program, and gathers the nodes of a window from the trails that are kept. */
export class Trails {
  readonly live = new Map<number, Set<number>>();
  private passed = 0;

  constructor(
    private readonly survey: Survey,
    private readonly size: number,
  ) {}

  liveAt(node: number): Set<number> {
    return ensure(this.live, node, () => new Set());
  }

  follow(start: number, search: Search): void {
    if (this.liveAt(start).has(search.temp)) return;
    // Marked first, since following a call may lead back here.
    this.liveAt(start).add(search.temp);
    this.keep(this.from(start, search), search.temp);
  }

  keep({ passed, ends }: Trail, temp: number): void {
    for (const node of passed) this.liveAt(node).add(temp);
    for (const node of ends) this.liveAt(node);
  }

  /** Goes backwards from `start`, and from the entry of a procedure to its calls if they are few. */
  from(start: number, { temp, goesOn, goesUp, reach = REACH.one * this.size }: Search): Trail {
    const { survey } = this;
    const { nodes, procedures } = survey.graph;
    const passed = new Set([start]);
    const ends: number[] = [];
    const goOnFrom = (node: number): void => {
      if (survey.mayRun(node) && (temp === NO_TEMP || !this.live.get(node)?.has(temp))) passed.add(node);
    };
    const consider = (node: number, goes: boolean): unknown => (goes ? goOnFrom(node) : ends.push(node));
    for (const node of passed) {
      if (passed.size > reach || this.passed++ > REACH.all * this.size) break;
      const { procedure, step } = nodes[node];
      const calls = procedures[procedure].entry === node ? survey.callsOf(procedure) : [];
      for (const call of calls.length <= MAX_CALLERS ? calls : []) consider(call, goesUp?.(call, goOnFrom) ?? true);
      for (const { from } of step.kind === 'catch' ? [] : survey.edgesInto(node))
        consider(from, goesOn(from, goOnFrom));
    }
    return { passed, ends };
  }
}
