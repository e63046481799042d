import { type Options } from './options.js';
import type { Report } from './result.js';
/** Verifies the assertions that `given` asks for. Rejects with `UsageError` if it cannot run at all. */
export declare function verify(given?: Partial<Options>): Promise<Report>;
