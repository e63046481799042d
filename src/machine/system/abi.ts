import { constants } from 'node:os';
import { unsupported } from '../stop.js';

/** The host's compiler read the program, so the host's numbers are the ones in it. */
export const { errno: ERRORS, signals: SIGNALS } = constants;

export const IS_LINUX = process.platform === 'linux';

/** For what rests on a constant or a layout of Linux's. */
export function requireLinux(name: string): void {
  if (!IS_LINUX) unsupported(`the search can run ${name}() only on Linux`);
}

/** The process that the program is, and the machine that it runs on. */
export const HOST = { processId: 4100, userId: 1000, processors: 4, pageBytes: 4096, folder: '/home/user' } as const;

/** A thread's number in the kernel. */
export function threadId(thread: number): number {
  return HOST.processId + thread;
}

/** C11's `thrd_error`. */
export const THRD_ERROR = 2;
