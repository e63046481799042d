/** Unordered pairs of lines. */
export class LinePairs {
  readonly lines = new Set<number>();
  private readonly pairs = new Set<string>();

  add(a: number, b: number) {
    this.lines.add(a).add(b);
    this.pairs.add(`${a} ${b}`).add(`${b} ${a}`);
  }

  has(a: number, b: number) {
    return this.pairs.has(`${a} ${b}`);
  }
}

/** The hazards that some execution of a program has, by the lines of its text. */
export class Truth {
  readonly races = new LinePairs();
  readonly usesAfterFree = new LinePairs();
  readonly misuses = new Set<number>();
  /** Where a thread waits for ever, with every line of a polling loop. */
  readonly deadlocks = new Set<number>();
  /** Those of `deadlocks` at which it waits in a cycle of locks. */
  readonly lockCycles = new Set<number>();
  /** Some thread was halted at other undefined behaviour. All that is listed is real, but more may lie behind that. */
  isPartial = false;

  get lines() {
    return {
      'data-race': this.races.lines,
      deadlock: this.deadlocks,
      'lock-misuse': this.misuses,
      'use-after-free': this.usesAfterFree.lines,
    };
  }
}
