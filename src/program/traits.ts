import { isStandard } from './models/index.js';
import type { Program } from './program.js';

/** What the program may do anywhere, told from the library names that it mentions. */
export interface Traits {
  /** A mutex may be recursive, error-checking or otherwise unusual, so that locking it may fail or nest. */
  readonly unusualMutexes: boolean;
  /** Every unusual mutex is recursive. */
  readonly onlyRecursiveMutexes: boolean;
  /** A lock may pass to another thread without being unlocked, or may refuse a thread for its priority. */
  readonly unreliableMutexes: boolean;
  /** Code that was not analysed, and is not the system's, may run. */
  readonly hasOutsideCode: boolean;
  readonly joinsMayFail: boolean;
  readonly vforks: boolean;
  readonly cancels: boolean;
  readonly hasCleanupHandlers: boolean;
  readonly catchesSignals: boolean;
  readonly hasKeys: boolean;
  readonly setsJumps: boolean;
  readonly hasExitHandlers: boolean;
}

export function traitsOf(program: Program): Traits {
  const undefinedNames = program.symbols.flatMap(({ name, definition }) => (definition ? [] : [name]));
  const names = [...undefinedNames, ...program.units.flatMap((unit) => unit.systemEnumerators)].join('\n');
  const mentions = (pattern: string): boolean => new RegExp(`^(${pattern})$`, 'm').test(names);

  const isLibrary = program.main === undefined;
  const recursive = mentions('PTHREAD_MUTEX_RECURSIVE\\w*|mtx_recursive');
  const unreliableMutexes = mentions('pthread_mutexattr_setrobust\\w*|PTHREAD_PRIO_PROTECT|\\w+_setprioceiling');
  const hasOutsideCode =
    isLibrary ||
    program.symbols.some((symbol) => symbol.kind === 'function' && !symbol.definition && !isStandard(symbol));
  const otherKinds = unreliableMutexes || mentions('PTHREAD_MUTEX_ERRORCHECK\\w*|pthread_mutexattr_setprotocol');
  const hasCleanupHandlers = mentions('__pthread_register_cancel\\w*');
  return {
    unusualMutexes: isLibrary || recursive || otherKinds || mentions('pthread_mutexattr_settype|mtx_init'),
    onlyRecursiveMutexes: recursive && !otherKinds,
    unreliableMutexes,
    hasOutsideCode,
    joinsMayFail: hasOutsideCode || mentions('pthread_(self|detach|attr_setdetachstate)|fork|\\w+join_np'),
    vforks: mentions('vfork'),
    cancels: mentions('pthread_cancel') || (isLibrary && hasCleanupHandlers),
    hasCleanupHandlers,
    catchesSignals: hasOutsideCode || mentions('(__sysv_|bsd_|sysv_)?signal|sigaction|sigset'),
    hasKeys: mentions('pthread_key_create|tss_create'),
    setsJumps: mentions('\\w*setjmp\\w*|getcontext|swapcontext|vfork'),
    hasExitHandlers:
      mentions('atexit|at_quick_exit|on_exit|__cxa_atexit') ||
      program.symbols.some(({ definition }) => definition?.kind === 'function' && definition.runsAtExit),
  };
}
