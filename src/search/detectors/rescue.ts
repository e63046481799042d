import type { Machine } from '../../machine/machine.js';
import { SIGNALS } from '../../machine/system/abi.js';
import { caughtSignals, sendToProcess } from '../../machine/system/signals.js';
import type { Thread } from '../../machine/thread.js';

/** What a user, a timer or a supervisor may send. Those that usually end a program come last. */
const FROM_OUTSIDE = (['SIGUSR1', 'SIGUSR2', 'SIGHUP', 'SIGALRM', 'SIGQUIT', 'SIGTERM', 'SIGINT'] as const).map(
  (name) => SIGNALS[name],
);

function isInHandler({ stack }: Thread): boolean {
  return stack.some((activation) => 'interrupted' in activation);
}

/**
 * Whether a signal from outside may get a program that is at a standstill going again. A handler that ends the program
 * is no rescue, any more than the default action is. It spoils the run. `settle` runs it on to its next standstill, and
 * says whether there is one.
 */
export function mayBeRescued(machine: Machine, pollers: ReadonlySet<Thread>, settle: () => boolean): boolean {
  const caught = caughtSignals(machine);
  const handlers = new Map(
    FROM_OUTSIDE.filter((signal) => caught.includes(signal)).map((signal) => [
      machine.process.actions.get(signal)?.handler,
      signal,
    ]),
  );
  const waiting = machine.threads.filter(({ status }) => status === 'running');
  const pauses = waiting.map(({ pause }) => pause);
  const isAsBefore = (thread: Thread, index: number): boolean => {
    if (thread.status !== 'running') return thread.stop?.cause.kind === 'exit' && isInHandler(thread);
    return (
      isInHandler(thread) || thread.pause === pauses[index] || (pollers.has(thread) && thread.polling.isIdle(machine))
    );
  };
  for (const signal of handlers.values()) {
    if (waiting.some(isInHandler)) return true;
    sendToProcess(machine, signal);
    if (!settle() || !waiting.every(isAsBefore)) return true;
  }
  return false;
}
