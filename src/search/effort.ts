import type { Machine } from '../machine/machine.js';

/** How long runs may show nothing new: until they have taken both so many steps and so many runs. */
export interface Lull {
  readonly steps: number;
  readonly runs: number;
}

/** Ends a series of runs once its budget is spent, or once they have ceased to show anything new. */
export class Effort {
  private readonly start: number;
  private latestNews: number;
  private quietRuns = 0;

  /** `progress` counts what the search has learnt. */
  constructor(
    private readonly machine: Machine,
    private readonly budget: number,
    private progress: number,
  ) {
    this.start = machine.steps;
    this.latestNews = machine.steps;
  }

  /** To be called after each run. */
  note(progress: number): void {
    this.quietRuns++;
    if (progress === this.progress) return;
    this.progress = progress;
    this.latestNews = this.machine.steps;
    this.quietRuns = 0;
  }

  /** Whether to make a run of about `cost` steps. News that was long in coming earns as long a wait for more. */
  allows(cost: number, lull: Lull): boolean {
    const { start, latestNews } = this;
    const halfway = this.machine.steps + cost / 2;
    const isPatient = this.quietRuns < lull.runs || halfway - latestNews < Math.max(lull.steps, latestNews - start);
    return isPatient && halfway - start < this.budget;
  }
}
