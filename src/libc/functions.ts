import type { LibraryFunction } from './row.js';
import { FILES } from './rows/files.js';
import { GLIB } from './rows/glib.js';
import { LOCKS } from './rows/locks.js';
import { MEMORY } from './rows/memory.js';
import { NUMBERS } from './rows/numbers.js';
import { PROCESS } from './rows/process.js';
import { SOCKETS } from './rows/sockets.js';
import { STREAMS } from './rows/streams.js';
import { STRINGS } from './rows/strings.js';
import { THREADS } from './rows/threads.js';
import { TIME } from './rows/time.js';

const AREAS = [LOCKS, THREADS, PROCESS, MEMORY, STRINGS, STREAMS, FILES, SOCKETS, TIME, NUMBERS, GLIB];

/** Every row, under the name that links, without a `__builtin_` prefix. */
export const ROWS: readonly (readonly [string, LibraryFunction])[] = AREAS.flatMap(Object.entries).flatMap(
  ([names, row]) => names.split(/\s+/).map((name) => [name, row] as const),
);

const BY_NAME: ReadonlyMap<string, LibraryFunction> = new Map(ROWS);

/** The families of functions that are told by the form of their names. */
const FAMILIES: readonly (readonly [RegExp, LibraryFunction])[] = [
  // SV-COMP's sources of any value, of which there is one for each type.
  [/^__VERIFIER_nondet_p/, { isWellKnown: true, returns: 'outside-memory', features: ['foreign-code'] }],
  [/^__VERIFIER_nondet_/, { isWellKnown: true, isInfallible: true }],
  // Other libraries' wrappers of `dlopen`, `dlsym` and `pthread_exit`.
  [/_dl(open|close|sym)|_module_(open|close|symbol)|^LoadLibrary|^SDL_Load(Object|Function)/, { opaque: 'foreign' }],
  [/thread_?exit|exit_?thread/i, { opaque: 'returns', mayExitThread: true }],
];

/**
 * The row of the system's function `name`. A function without one gets the worst effects that the assumptions allow,
 * so leaving one out is sound, and a row that omits an effect is not.
 */
export function libraryFunction(name: string): LibraryFunction | undefined {
  return BY_NAME.get(name) ?? FAMILIES.find(([pattern]) => pattern.test(name))?.[1];
}

interface Declaration {
  readonly name: string;
  /** It stands in a system header, or is built into the compiler. */
  readonly system: boolean;
}

/**
 * Whether a function without a body is the system's, and runs only the system's code. A project's own `send` or
 * `sem_check` may do anything, and so may `dlopen`.
 */
export function isSystemFunction({ name, system }: Declaration): boolean {
  const row = libraryFunction(name);
  return row?.opaque !== 'foreign' && (system || row?.isWellKnown === true);
}

/** The row of a function without a body, if it is the system's and has one. */
export function rowOf(declaration: Declaration): LibraryFunction | undefined {
  return isSystemFunction(declaration) ? libraryFunction(declaration.name) : undefined;
}
