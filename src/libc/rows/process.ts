import type { LibraryFunction } from '../row.js';
import {
  allWith,
  cancellationPoints,
  INT_MAX,
  pointees,
  type Rows,
  strings,
  wellKnown,
  ZERO_OR_ERROR,
  ZERO_OR_FAILURE,
} from './notation.js';

const SET_JUMP: LibraryFunction = { manages: [0], action: { kind: 'set-jump', buffer: 0 } };
const LONG_JUMP: LibraryFunction = { reads: pointees(0), action: { kind: 'long-jump', buffer: 0 } };
const HALT: LibraryFunction = { action: { kind: 'exit', runsHandlers: false } };
const EXIT: LibraryFunction = { action: { kind: 'exit', runsHandlers: true } };
const AT_EXIT: LibraryFunction = { action: { kind: 'at-exit', handler: 0 } };

/** Jumps, exits, child processes, signals and the environment. */
export const PROCESS: Rows = {
  ...wellKnown({
    setjmp: { ...SET_JUMP, signature: 'ip' },
    '_setjmp sigsetjmp __sigsetjmp': SET_JUMP,
    longjmp: { ...LONG_JUMP, signature: 'vpi!' },
    '_longjmp siglongjmp': LONG_JUMP,
    abort: { ...HALT, signature: 'v!' },
    _exit: { ...HALT, signature: 'vi!' },
    exit: { ...EXIT, signature: 'vi!' },
    atexit: AT_EXIT,
    __errno_location: { returns: 'system-memory-not-null' },
    pthread_kill: { returns: ZERO_OR_ERROR },
    pthread_sigmask: { reads: pointees(1), writes: pointees(2), returns: ZERO_OR_ERROR },
  }),
  __sigsetjmp_cancel: SET_JUMP,
  __longjmp_chk: LONG_JUMP,
  getcontext: { manages: [0], action: { kind: 'save-context' } },
  setcontext: { ...LONG_JUMP, opaque: 'returns' },
  swapcontext: { opaque: 'returns', action: { kind: 'save-context' } },
  trap: { ...HALT, signature: 'v!' },
  _Exit: { ...HALT, signature: 'vi!' },
  __stack_chk_fail: HALT,
  quick_exit: EXIT,
  'at_quick_exit on_exit __cxa_atexit': AT_EXIT,
  __error: { returns: 'system-memory-not-null' },

  fork: { features: ['failing-joins'], action: { kind: 'fork' } },
  vfork: { action: { kind: 'vfork' } },
  waitpid: { writes: pointees(1), isCancellationPoint: true },
  'getuid geteuid getgid getegid getpid getppid umask': {},
  getpagesize: { returns: [1n, INT_MAX] },
  sysconf: { returns: 'system-setting' },

  ...allWith(
    { features: ['signal-handlers'] },
    {
      'signal __sysv_signal bsd_signal sigset': { action: { kind: 'set-signal-handler', handler: 1 } },
      sigaction: { reads: pointees(1), action: { kind: 'set-signal-handler', handler: 1, previous: 2 } },
      sysv_signal: { opaque: 'returns' },
    },
  ),
  'kill raise alarm': {},
  'sigemptyset sigfillset sigpending': { writes: pointees(0), returns: ZERO_OR_FAILURE },
  'sigaddset sigdelset': { reads: pointees(0), writes: pointees(0), returns: ZERO_OR_FAILURE },
  sigismember: { reads: pointees(0) },
  sigprocmask: { reads: pointees(1), writes: pointees(2), returns: ZERO_OR_FAILURE },
  sigaltstack: { opaque: 'lends' },
  ...cancellationPoints({
    pause: { returns: ZERO_OR_FAILURE },
    sigsuspend: { reads: pointees(0) },
    sigwait: { reads: pointees(0), writes: pointees(1), returns: ZERO_OR_ERROR },
  }),

  'getenv secure_getenv': { reads: strings(0), returns: 'outside-memory' },
  setenv: { reads: strings(0, 1), returns: ZERO_OR_FAILURE, isThreadUnsafe: true },
  unsetenv: { reads: strings(0), returns: ZERO_OR_FAILURE, isThreadUnsafe: true },
  setlocale: { reads: strings(1), returns: 'system-memory', isThreadUnsafe: true },

  'dlopen dlmopen dlclose dlsym dlvsym dladdr dladdr1 dlinfo dlerror dl_iterate_phdr GetProcAddress': {
    opaque: 'returns',
    features: ['foreign-code'],
  },
};
