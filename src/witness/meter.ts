/** Counts the work of one search. Budgets are in these steps, never in seconds, so that results repeat. */
export class Meter {
  steps = 0;

  spend(steps: number): void {
    this.steps += steps;
  }
}
