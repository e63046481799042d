import type { Machine } from '../../machine.js';
import { type Routine, type Thread, TURN } from '../../thread.js';
import { deliverSignals, hasSignal } from '../signals.js';
import { actOnCancellation } from './ending.js';

function isCancelledAtOnce({ data }: Thread): boolean {
  return data.isCancelled && data.cancelsAtOnce && data.canBeCancelled;
}

/** Whether something can break in on `thread`, even if it is blocked. */
export function isInterrupted(machine: Machine, thread: Thread): boolean {
  return isCancelledAtOnce(thread) || hasSignal(machine, thread);
}

/** What the thread runs on top of its stack before it goes on, if anything. */
export function interruptionOf(machine: Machine, thread: Thread): Routine | undefined {
  if (isCancelledAtOnce(thread) && thread.hasMoved) return cancelled(machine);
  return hasSignal(machine, thread) ? deliverSignals(machine) : undefined;
}

function* cancelled(machine: Machine): Routine {
  yield TURN;
  return actOnCancellation(machine);
}
