import type { Channel } from '../../monitor.js';
import { type Routine, TURN, type Wait } from '../../thread.js';
import { ERRORS, THRD_ERROR } from '../abi.js';
import type { SystemCall } from '../call.js';
import { CLOCK_MONOTONIC, CLOCK_REALTIME, deadlineAt } from '../clock.js';

/** How long a call waits: for ever, not at all, or until the time in argument `deadline`, on the clock in `clock`. */
export type Patience = 'waits' | 'tries' | { readonly deadline: number; readonly clock?: number };

export const TIMED: Patience = { deadline: 1 };
export const CLOCKED: Patience = { clock: 1, deadline: 2 };

/** A deadline can pass however slowly the other threads run, so a timed wait may end at once. */
export const EARLY_TIMEOUT = { kind: 'surprise', count: 2 } as const;

export function hasValidClock(call: SystemCall, patience: Patience): boolean {
  if (typeof patience === 'string' || patience.clock === undefined) return true;
  return [CLOCK_REALTIME, CLOCK_MONOTONIC].includes(call.int(patience.clock));
}

/** Waits until `isFree`. Returns 0, or the error with which the call gives up: `busy` for one that only tries. */
export function* attempt(
  call: SystemCall,
  channel: Channel,
  patience: Patience,
  isFree: () => boolean,
  wait: Wait,
  busy: number,
  dependency: 'acquire' | 'share' = 'acquire',
): Routine {
  const { machine, thread } = call;
  if (patience === 'waits') {
    const ending = yield* call.until(isFree, wait);
    machine.monitor.depend(channel, dependency);
    return ending === 'ready' ? 0 : ERRORS.EINTR;
  }
  if (!hasValidClock(call, patience)) return ERRORS.EINVAL;
  yield TURN;
  machine.monitor.depend(channel, 'write');
  thread.polling.isChancy = true;
  if (patience === 'tries') return isFree() ? 0 : busy;
  const deadline = deadlineAt(
    call,
    patience.deadline,
    patience.clock === undefined ? CLOCK_REALTIME : call.int(patience.clock),
  );
  // POSIX leaves open whether a bad deadline matters when there is no need to wait.
  if (isFree()) return deadline === undefined ? call.unsupported('with a deadline that is not valid') : 0;
  if (deadline === undefined) return ERRORS.EINVAL;
  const ending = yield* call.until(
    !call.canReach(deadline) || machine.choose(EARLY_TIMEOUT) === 0 ? isFree : () => false,
    wait,
    deadline,
  );
  machine.monitor.depend(channel, 'write');
  return { ready: 0, interrupted: ERRORS.EINTR, timeout: ERRORS.ETIMEDOUT }[ending];
}

/** C11's name for each result: `thrd_success`, `thrd_busy`, `thrd_timedout`, and otherwise `thrd_error`. */
export function* asC11(routine: Routine): Routine {
  const error = yield* routine;
  return { 0: 0, [ERRORS.EBUSY]: 1, [ERRORS.ETIMEDOUT]: 4 }[error] ?? THRD_ERROR;
}
