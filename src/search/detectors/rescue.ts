import type { Machine } from '../../machine/machine.js';
import { SIGNALS } from '../../machine/system/abi.js';
import { caughtSignals, sendToProcess } from '../../machine/system/signals.js';
import type { Thread } from '../../machine/thread.js';

/** Only the program's own steps raise these. */
const FROM_INSIDE = (['SIGSEGV', 'SIGBUS', 'SIGFPE', 'SIGILL', 'SIGABRT', 'SIGPIPE', 'SIGTRAP', 'SIGSYS'] as const).map(
  (name) => SIGNALS[name],
);

function isInHandler({ stack }: Thread): boolean {
  return stack.some((activation) => 'interrupted' in activation);
}

/**
 * Whether a signal from outside, or from a timer, gets a program that is at a standstill going again. A handler that
 * ends the program is no rescue, any more than the default action is, but then no further signal can be tried. It spoils
 * the run. `settle` runs it on to its next standstill, and says whether there is one.
 */
export function rescueOf(
  machine: Machine,
  pollers: ReadonlySet<Thread>,
  settle: () => boolean,
): 'none' | 'found' | 'unknown' {
  const signals = caughtSignals(machine).filter((signal) => !FROM_INSIDE.includes(signal));
  const waiting = machine.threads.filter(({ status }) => status === 'running');
  const pauses = waiting.map(({ pause }) => pause);
  const isAsBefore = (thread: Thread, index: number): boolean => {
    if (thread.status !== 'running') return thread.stop?.cause.kind === 'exit' && isInHandler(thread);
    return (
      isInHandler(thread) || thread.pause === pauses[index] || (pollers.has(thread) && thread.polling.isIdle(machine))
    );
  };
  for (const signal of signals) {
    if (waiting.some(isInHandler)) return 'unknown';
    sendToProcess(machine, signal);
    if (!settle() || !waiting.every(isAsBefore)) return 'found';
  }
  return 'none';
}
