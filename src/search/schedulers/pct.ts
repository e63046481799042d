import type { Choice } from '../../machine/monitor.js';
import type { Thread } from '../../machine/thread.js';
import { mix } from '../../machine/value.js';
import { LIMITS } from '../limits.js';
import type { Candidates, Scheduler } from './scheduler.js';

/** The number of change points, by turns. Many of them make a random walk, which suits a bug with many chances. */
const CHANGE_POINTS = [0, 1, 2, 1, 3, 8, 2, 40, 200] as const;
/** At one choice or move in so many, by turns, something unusual happens. */
const SURPRISE_ODDS = [Number.POSITIVE_INFINITY, 40, 8, 200] as const;

/** Seeded, so that the same program always gets the same schedules. */
export class Random {
  private draws = 0;

  constructor(private readonly seed: number) {}

  below(bound: number): number {
    return (mix(mix(this.seed, this.draws++), 0) >>> 0) % bound;
  }
}

/**
 * Probabilistic concurrency testing (Burckhardt and others, 2010): the thread of highest priority runs, and at a few
 * random points it drops to the lowest. A bug that needs `d` orderings among `n` threads and `k` moves is then found
 * with a chance of at least 1 / (n k^(d-1)). A thread that comes to a site in `focus` is also held back, half the time.
 */
export class Pct implements Scheduler {
  private readonly random: Random;
  private readonly priorities: number[] = [];
  private readonly changePoints: ReadonlySet<number>;
  private readonly odds: number;
  private lowest = 0;
  private moves = 0;

  /** `length` is the number of moves to expect. */
  constructor(
    round: number,
    length: number,
    private readonly focus: ReadonlySet<number>,
  ) {
    this.random = new Random(round);
    this.changePoints = new Set(
      Array.from({ length: CHANGE_POINTS[round % CHANGE_POINTS.length] }, () => this.random.below(length)),
    );
    this.odds = SURPRISE_ODDS[round % SURPRISE_ODDS.length];
  }

  pickThread({ ready, later, current, streak }: Candidates): Thread {
    const { priorities, random } = this;
    const hasYielded = later.includes(current) || streak % (10 * LIMITS.streak) === 10 * LIMITS.streak - 1;
    const isHeld = this.focus.has(current.site) && random.below(2) === 0;
    if (this.changePoints.has(this.moves++) || hasYielded || isHeld) priorities[current.id] = --this.lowest;
    // A thread that is held back stays so for longer than another sleeps.
    const isNobodyReady = ready.length === 0 || (isHeld && ready.length === 1 && ready[0] === current);
    if (later.length > 0 && (isNobodyReady || this.isSurprising() || streak > 20 * LIMITS.streak)) {
      return later[random.below(4) === 0 ? random.below(later.length) : 0];
    }
    let best = ready[0];
    for (const thread of ready) {
      priorities[thread.id] ??= 1 + random.below(1000);
      if (priorities[thread.id] > priorities[best.id]) best = thread;
    }
    return best;
  }

  pickChoice({ kind, count }: Choice): number {
    const { random } = this;
    if (kind === 'surprise') return this.isSurprising() ? 1 + random.below(count - 1) : 0;
    return random.below(random.below(2) === 0 ? count : Math.min(count, LIMITS.nearInputs));
  }

  private isSurprising(): boolean {
    return this.random.below(this.odds) === 0;
  }
}
