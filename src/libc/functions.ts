import type { LibraryFunction } from './row.js';
import { FILES } from './rows/files.js';
import { LOCKS } from './rows/locks.js';
import { MEMORY } from './rows/memory.js';
import { NUMBERS } from './rows/numbers.js';
import { PROCESS } from './rows/process.js';
import { STREAMS } from './rows/streams.js';
import { STRINGS } from './rows/strings.js';
import { THREADS } from './rows/threads.js';
import { TIME } from './rows/time.js';

const AREAS = [LOCKS, THREADS, PROCESS, MEMORY, STRINGS, STREAMS, FILES, TIME, NUMBERS];

/** Every row, under the name that links, without a `__builtin_` prefix. */
export const ROWS: readonly (readonly [string, LibraryFunction])[] = AREAS.flatMap(Object.entries).flatMap(
  ([names, row]) => names.split(/\s+/).map((name) => [name, row] as const),
);

const BY_NAME: ReadonlyMap<string, LibraryFunction> = new Map(ROWS);

/** SV-COMP's sources of any value, of which there is one for each type. */
const ANY_NUMBER: LibraryFunction = { isWellKnown: true };
const ANY_POINTER: LibraryFunction = { isWellKnown: true, returns: 'outside-memory', features: ['foreign-code'] };

/**
 * The row of the system's function `name`. A function without one gets the worst effects that the assumptions allow,
 * so leaving one out is sound, and a row that omits an effect is not.
 */
export function libraryFunction(name: string): LibraryFunction | undefined {
  if (!name.startsWith('__VERIFIER_nondet_')) return BY_NAME.get(name);
  return /_p(ointer|char)$/.test(name) ? ANY_POINTER : ANY_NUMBER;
}

interface Declaration {
  readonly name: string;
  /** It stands in a system header, or is built into the compiler. */
  readonly system: boolean;
}

/** Whether a function without a body is the system's. A project's own `send` or `sem_check` may do anything. */
export function isSystemFunction({ name, system }: Declaration): boolean {
  return system || libraryFunction(name)?.isWellKnown === true;
}

/** The row of a function without a body, if it is the system's and has one. */
export function rowOf(declaration: Declaration): LibraryFunction | undefined {
  return isSystemFunction(declaration) ? libraryFunction(declaration.name) : undefined;
}
