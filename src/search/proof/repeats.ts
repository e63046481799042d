import { COSTS } from '../../machine/limits.js';
import type { Machine } from '../../machine/machine.js';
import { stateOf } from '../../machine/polling.js';
import type { HeldLock } from '../../machine/system/process.js';
import { Activation, type Thread } from '../../machine/thread.js';
import { ensure } from '../../support/collections.js';

/**
 * Finds that a thread has come back to exactly an earlier state, by moves that no other thread can tell were made. Any
 * run that goes on from there has a shorter one without those moves, in which the thread waits and the same assertions
 * fail. So a loop that polls, or that waits on a condition variable, need go round only once.
 */
export class Repeats {
  /** For each thread, its states since it last had an effect. */
  private readonly states = new Map<Thread, Set<string>>();
  /** A lock that was given up and taken again counts as another: other threads may have had it in between. */
  private readonly holdings = new Map<HeldLock, number>();

  constructor(private readonly machine: Machine) {}

  /** To be called after each move. */
  isRepeat(thread: Thread, hadEffect: boolean): boolean {
    const { machine, holdings } = this;
    if (hadEffect) this.states.delete(thread);
    const isInLoop = thread.stack.some((each) => each instanceof Activation && each.code.isInLoop(each.site));
    const own = isInLoop ? stateOf(machine, thread) : undefined;
    if (!own) return false;
    machine.spend(COSTS.move + 2 * own.length);
    const states = ensure(this.states, thread, () => new Set());
    const top = thread.stack.at(-1);
    const call = machine.guard?.latestCalls.get(thread.id);
    const state = [
      own,
      thread.locals.map(({ address }) => address),
      thread.data.held.map((held) => ensure(holdings, held, () => holdings.size)),
      top instanceof Activation
        ? top.pc
        : [call?.name, call?.values.map(({ low, high, poison }) => [low, high, poison])],
    ].join(';');
    if (states.has(state)) return true;
    states.add(state);
    return false;
  }
}
