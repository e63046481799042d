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
