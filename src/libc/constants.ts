import type { Feature } from './row.js';

/** What it says about a program that it names one of these enumerators of the system's headers. */
export const ENUMERATOR_FEATURES: ReadonlyMap<string, Feature> = new Map([
  ['PTHREAD_MUTEX_RECURSIVE', 'recursive-mutexes'],
  ['PTHREAD_MUTEX_RECURSIVE_NP', 'recursive-mutexes'],
  ['mtx_recursive', 'recursive-mutexes'],
  ['PTHREAD_MUTEX_ERRORCHECK', 'checking-mutexes'],
  ['PTHREAD_MUTEX_ERRORCHECK_NP', 'checking-mutexes'],
  ['PTHREAD_PRIO_PROTECT', 'unreliable-mutexes'],
]);

export function isMutexKind(enumerator: string): boolean {
  return /^(PTHREAD_MUTEX|mtx)_/.test(enumerator);
}

/** What `sysconf` counts or measures of these is never zero. */
export const POSITIVE_SETTINGS: readonly string[] = [
  '_SC_NPROCESSORS_ONLN',
  '_SC_NPROCESSORS_CONF',
  '_SC_PAGESIZE',
  '_SC_CLK_TCK',
];

/** Whether `name` is a variable of the C library's, which holds no pointer to code. */
export function isStandardObject(name: string): boolean {
  return /^(_*std(in|out|err)p?|opt(arg|ind|opt|err)|_*environ)$/.test(name);
}

export function isJoinable(detachState: bigint, enumerators: ReadonlyMap<string, bigint>): boolean {
  return detachState === enumerators.get('PTHREAD_CREATE_JOINABLE');
}

/** The greatest value of a semaphore, on Linux and the BSDs. */
export const SEM_VALUE_MAX = 2n ** 31n - 1n;

/**
 * The numbers that Linux gives its calls `exit`, and `fork`, `vfork`, `clone` and `clone3`: on x86-64, on the ports
 * that follow i386, on the newer ones such as AArch64, and on MIPS.
 */
export const SYSTEM_CALLS: Readonly<Record<'exit-thread' | 'fork', readonly bigint[]>> = {
  'exit-thread': [60n, 1n, 93n, 4001n, 5058n],
  fork: [56n, 57n, 58n, 2n, 120n, 189n, 190n, 220n, 435n, 4002n, 4120n, 4435n, 5055n, 5056n, 5435n],
};

/** What the front end calls where a variable has a `cleanup` function and the build unwinds. No program can name it. */
export const CLEANUP_ON_UNWIND = 'cleanup-on-unwind';

/** The numbers of `futex` on x86-64, i386 and AArch64. No other call with one of them writes through a pointer that comes first. */
const FUTEX: readonly bigint[] = [202n, 240n, 98n];

/** `FUTEX_WAIT`, `FUTEX_WAKE` and their forms with a bit set. The other operations may write their word. */
const WAITS_AND_WAKES: readonly bigint[] = [0n, 1n, 9n, 10n];
const FUTEX_FLAGS = 128n | 256n;

export function onlyWaitsOrWakes(systemCall: bigint, operation: bigint): boolean {
  return FUTEX.includes(systemCall) && WAITS_AND_WAKES.includes(operation & ~FUTEX_FLAGS);
}
