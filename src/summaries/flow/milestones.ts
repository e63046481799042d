import { union } from '../../support/collections.js';
import type { FlagSighting } from '../effects/flags.js';
import type { Term } from '../local/terms.js';
import type { Region } from '../pointers/regions.js';
import { type FlowState, updated } from './state.js';

/** Events in a thread's past that can order it with another. Each is about one object that is the same for all. */
export const MILESTONES = {
  /** May have: stored to the flag, posted the semaphore, or come to the barrier. */
  announced: (object: Region): string => `announced ${object.id}`,
  /** May have, and must have: passed a release fence. */
  fenced: 'fenced',
  /** Must have: seen the flag set, taken from the semaphore, or passed the barrier. */
  sighted: (flag: Region, sighting: FlagSighting): string => `${sighting} ${flag.id}`,
  passed: (object: Region): string => `passed ${object.id}`,
  /** Must have: taken the lock at some time, initialised it, or returned from `pthread_once` on it. */
  locked: (lock: Term): string => `locked ${lock.id}`,
  initialised: (lock: Term): string => `initialised ${lock.id}`,
  once: (flag: Term): string => `once ${flag.id}`,
} as const;

export function mayHave(state: FlowState, milestone: string): FlowState {
  return state.mayHave.includes(milestone) ? state : updated(state, { mayHave: [...state.mayHave, milestone] });
}

export function mustHave(state: FlowState, milestone: string): FlowState {
  return state.mustHave.includes(milestone) ? state : updated(state, { mustHave: [...state.mustHave, milestone] });
}

/** An acquire fence turns what relaxed loads have seen into what acquiring loads would have. */
export function afterAcquireFence(state: FlowState): FlowState {
  const acquired = state.mustHave.flatMap((milestone) =>
    milestone.startsWith('relaxed ') ? [milestone.replace('relaxed', 'acquire')] : [],
  );
  return acquired.length === 0 ? state : updated(state, { mustHave: union(state.mustHave, acquired) });
}
