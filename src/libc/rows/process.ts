import type { LibraryFunction } from '../row.js';
import {
  allWith,
  block,
  boundedString,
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
  // A context that has no successor ends its thread.
  setcontext: { ...LONG_JUMP, opaque: 'returns', mayExitThread: true },
  swapcontext: { opaque: 'returns', mayExitThread: true, action: { kind: 'save-context' } },
  trap: { ...HALT, signature: 'v!' },
  _Exit: { ...HALT, signature: 'vi!' },
  __stack_chk_fail: HALT,
  quick_exit: EXIT,
  'err errx': { ...EXIT, reads: strings(1), format: { argument: 1, style: 'print' } },
  'at_quick_exit on_exit __cxa_atexit': AT_EXIT,
  __error: { returns: 'system-memory-not-null' },

  'fork _Fork daemon': { features: ['failing-joins'], action: { kind: 'fork' } },
  forkpty: { opaque: 'returns', features: ['failing-joins'], action: { kind: 'fork' } },
  'pthread_atfork __register_atfork clone': { opaque: 'returns', features: ['fork-handlers', 'failing-joins'] },
  syscall: {
    opaque: 'returns',
    features: ['failing-joins', 'signal-handlers'],
    action: { kind: 'system-call', number: 0 },
  },
  wait: { writes: pointees(0), isCancellationPoint: true },
  vfork: { action: { kind: 'vfork' } },
  waitpid: { writes: pointees(1), isCancellationPoint: true },
  'getuid geteuid getgid getegid getpid getppid gettid umask setsid sched_getcpu': {},
  'setuid setgid': { returns: ZERO_OR_FAILURE },
  'getrlimit getrusage': { writes: pointees(1), returns: ZERO_OR_FAILURE },
  setrlimit: { reads: pointees(1), returns: ZERO_OR_FAILURE },
  uname: { writes: pointees(0) },
  gethostname: { writes: [boundedString(0, 1)], returns: ZERO_OR_FAILURE },
  sched_getaffinity: { writes: [block(2, 1)], returns: ZERO_OR_FAILURE },
  sched_setaffinity: { reads: [block(2, 1)], returns: ZERO_OR_FAILURE },
  // These keep pointers into their arguments, or follow the pointers in them.
  'getopt __posix_getopt getopt_long putenv execv execve execvp execl execlp prctl': { opaque: 'returns' },
  'nice setpriority': {},
  'getpagesize get_nprocs get_nprocs_conf': { returns: [1n, INT_MAX] },
  sysconf: { returns: 'system-setting' },

  ...allWith(
    { features: ['signal-handlers'] },
    {
      'signal __sysv_signal sysv_signal bsd_signal sigset': { action: { kind: 'set-signal-handler', handler: 1 } },
      sigaction: { reads: pointees(1), action: { kind: 'set-signal-handler', handler: 1, previous: 2 } },
    },
  ),
  'kill raise alarm': {},
  'sigemptyset sigfillset sigpending': { writes: pointees(0), returns: ZERO_OR_FAILURE },
  'sigaddset sigdelset': { reads: pointees(0), writes: pointees(0), returns: ZERO_OR_FAILURE },
  sigismember: { reads: pointees(0) },
  sigprocmask: { reads: pointees(1), writes: pointees(2), returns: ZERO_OR_FAILURE },
  strsignal: { returns: 'system-memory', isThreadUnsafe: true },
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

  // A plugin's constructor or destructor may call the host's functions, and a name may be one of the host's.
  'dlopen dlmopen dlclose dlsym dlvsym GetProcAddress': { opaque: 'foreign' },
  'dladdr dladdr1 dlinfo dl_iterate_phdr': { opaque: 'returns', features: ['foreign-code'] },
  dlerror: { returns: 'system-memory' },
};
