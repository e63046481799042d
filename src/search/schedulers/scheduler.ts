import type { Machine } from '../../machine/machine.js';
import type { Channel, Choice, Dependency } from '../../machine/monitor.js';
import type { Thread } from '../../machine/thread.js';

/** The threads that can make the next move. There is at least one. */
export interface Candidates {
  /** In the order of their creation. */
  readonly ready: readonly Thread[];
  /** Those that sleep, or that would time out. The one that is due first comes first. */
  readonly later: readonly Thread[];
  /** The one that made the last move, and how many it has made in a row. */
  readonly current: Thread;
  readonly streak: number;
}

/** One thread's way from a pause to its next. */
export interface Move {
  /** The thread's key. */
  readonly thread: number;
  /** What was picked at each choice on the way. A missing one is 0. */
  readonly picks: readonly number[];
}

/** A move that was made, with what a strategy needs in order to vary it. */
export interface MoveEvent extends Move {
  readonly picks: number[];
  readonly choices: Choice[];
  readonly dependencies: (readonly [Channel, Dependency])[];
  /** The thread was going round a polling loop again. */
  readonly isIdle: boolean;
}

export function newEvent(thread: number, isIdle = false): MoveEvent {
  return { thread, picks: [], choices: [], dependencies: [], isIdle };
}

/** For each thread that is left waiting for a lock, the event of getting it. */
export function pendingEvents(machine: Machine): MoveEvent[] {
  return machine.threads.flatMap((thread) => {
    const channel = thread.pause.wait?.channel;
    const isWaiting = channel !== undefined && thread.status === 'running' && machine.readiness(thread) !== 'ready';
    return isWaiting ? { ...newEvent(thread.key), dependencies: [[channel, 'acquire'] as const] } : [];
  });
}

/** Decides one run. */
export interface Scheduler {
  /** Undefined ends the run, since others cover all that could follow. */
  pickThread(candidates: Candidates): Thread | undefined;
  /** An index below `choice.count`. */
  pickChoice(choice: Choice): number;
  /** Told of each move once it is made. Only a scheduler that has this gets the moves' dependencies. */
  observe?(event: MoveEvent): void;
}
