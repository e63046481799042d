import type { Choice } from '../../machine/monitor.js';
import type { Thread } from '../../machine/thread.js';
import { LIMITS } from '../limits.js';
import type { Candidates, Move, Scheduler } from './scheduler.js';

/** A thread runs until it ends or blocks, or has had a long turn. Then the next one does. Sleepers wait for the rest. */
export function plainest({ ready, later, current, streak }: Candidates): Thread {
  const next = ready.find(({ id }) => id > current.id) ?? ready[0];
  if (!next || (next === current && later.length > 0 && streak >= 10 * LIMITS.streak)) return later[0];
  return streak < LIMITS.streak && ready.includes(current) ? current : next;
}

/** Makes the planned moves, but for those that are not possible, and then goes on in the plainest way. */
export class Replay implements Scheduler {
  private position = 0;
  private picks: readonly number[] = [];
  private picked = 0;

  constructor(private readonly planned: readonly Move[]) {}

  pickThread(candidates: Candidates): Thread {
    this.picked = 0;
    while (this.position < this.planned.length) {
      const { thread, picks } = this.planned[this.position++];
      const isPlanned = ({ key }: Thread): boolean => key === thread;
      const found = candidates.ready.find(isPlanned) ?? candidates.later.find(isPlanned);
      this.picks = picks;
      if (found) return found;
    }
    this.picks = [];
    return plainest(candidates);
  }

  pickChoice({ count }: Choice): number {
    const pick = this.picks[this.picked++] ?? 0;
    return pick < count ? pick : 0;
  }
}
