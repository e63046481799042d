import type { ReasonKind } from '../verdicts/reason.js';

/** What a thread was about to do that no threaded program may. */
export type Fault =
  | { readonly kind: 'assertion' }
  | { readonly kind: 'use-after-free'; readonly freedAt: number; readonly freedBy: number; readonly address: number }
  | {
      readonly kind: 'lock-misuse';
      readonly subject: string;
      /** It has `%` where the lock's name goes. */
      readonly problem: string;
      /** The lock would no longer keep other threads out. */
      readonly breaksExclusion: boolean;
      /** Where the thread that holds the lock took it. */
      readonly takenAt?: number | undefined;
    };

/** Why a value is not known. `subject` completes "depends on". */
export interface Unknown {
  readonly kind: ReasonKind;
  readonly subject: string;
}

export type StopCause =
  /** A finding, of which the monitor has been told. */
  | { readonly kind: 'fault'; readonly fault: Fault }
  /** The machine cannot tell what happens next. `why` is a clause, such as `threadproof cannot run socket()`. */
  | { readonly kind: 'unsupported'; readonly why: string }
  /** C or POSIX does not say what happens next. `endedAt` is the return that ended a local which is used later. */
  | { readonly kind: 'undefined'; readonly why: string; readonly endedAt?: number; readonly isNull?: true }
  /** The thread ends the program. A process can take any time to end, so the other threads go on. */
  | { readonly kind: 'exit'; readonly isSuccess: boolean };

/**
 * Thrown to stop the running thread for good, just before a step. What ran until then is still the start of a real
 * execution, in which this thread is slow, so the others go on.
 */
export class Stop {
  /** Without a `site`, it is that of the thread's latest call. */
  constructor(
    readonly cause: StopCause,
    readonly site?: number,
  ) {}
}

export function unsupported(why: string, site?: number): never {
  throw new Stop({ kind: 'unsupported', why }, site);
}

export function undefinedBehaviour(why: string, site?: number): never {
  throw new Stop({ kind: 'undefined', why }, site);
}

export function fault(found: Fault, site?: number): never {
  throw new Stop({ kind: 'fault', fault: found }, site);
}

export function endProgram(isSuccess: boolean): never {
  throw new Stop({ kind: 'exit', isSuccess });
}
